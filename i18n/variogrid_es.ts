<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Variogrid</name>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Describe the data</source>
      <translation>Describir los datos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>statistics, summary, histogram, QQ plot, quantiles, skewness, correlation, scatter, exploratory</source>
      <translation>estadísticas, resumen, histograma, gráfico QQ, cuantiles, asimetría, correlación, dispersión, exploratorio</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Gives the statistics and plots of your values, and says what to watch for before you map them.</source>
      <translation>Da las estadísticas y los gráficos de sus valores, e indica qué tener en cuenta antes de interpolarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Choose a layer and one or more fields, or a raster. The report advises on skew, clustering, duplicate points and trend, and with several fields shows their correlations.</source>
      <translation>Elija una capa y uno o más campos, o un ráster. El informe orienta sobre la asimetría, el agrupamiento, los puntos duplicados y la tendencia; con varios campos, muestra sus correlaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>The numbers passed on to a model are those of the first field; the table has them all.</source>
      <translation>Los números que se pasan a un modelo son los del primer campo; la tabla los tiene todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Lower cut-off</source>
      <translation>Valor de corte inferior</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Values below this are left out, in every field.</source>
      <translation>Se excluyen los valores menores que este, en todos los campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Upper cut-off</source>
      <translation>Valor de corte superior</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Values above this are left out, in every field.</source>
      <translation>Se excluyen los valores mayores que este, en todos los campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Make classes equally probable under</source>
      <translation>Clases equiprobables según</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A distribution, such as "lognormal" or "normal(mean=5, sd=2)". What is left out is fitted.</source>
      <translation>Una distribución, como «lognormal» o «normal(mean=5, sd=2)». Lo que se omite se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Shown on the map. Empty: the value.</source>
      <translation>Se muestra en el mapa. Vacío: el valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A table with one row a field.</source>
      <translation>Una tabla con una fila por campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Histogram</source>
      <translation>Histograma</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A table with one row a class.</source>
      <translation>Una tabla con una fila por clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Correlations</source>
      <translation>Correlaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A table with one row a pair of fields.</source>
      <translation>Una tabla con una fila por par de campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Count</source>
      <translation>Recuento</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Missing</source>
      <translation>Sin dato</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Maximum</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Variance</source>
      <translation>Varianza</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Skewness (normal: 0)</source>
      <translation>Asimetría (normal: 0)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Declustered mean</source>
      <translation>Media desagrupada</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Correlation of the first two fields</source>
      <translation>Correlación de los dos primeros campos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>There is nothing to describe; choose a layer and its fields, or a raster.</source>
      <translation>No hay nada que describir; elija una capa y sus campos, o un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Correlations need two fields or more; choose them, or skip that output.</source>
      <translation>Las correlaciones necesitan dos campos o más; elíjalos u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Lognormal</source>
      <translation>Lognormal</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Reversed lognormal</source>
      <translation>Lognormal reflejada</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Gamma</source>
      <translation>Gamma</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Exponential</source>
      <translation>Exponencial</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Uniform</source>
      <translation>Uniforme</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Chi-square</source>
      <translation>Chi cuadrado</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Fit a distribution</source>
      <translation>Ajustar una distribución</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>distribution, normal, lognormal, gamma, mixture, chi-square, probability, cut-off, grade, tonnage</source>
      <translation>distribución, normal, lognormal, gamma, mezcla, chi cuadrado, probabilidad, ley de corte, ley, tonelaje</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Finds the distribution that your values follow, tests it, and gives probabilities and quantiles.</source>
      <translation>Busca la distribución que siguen sus valores, la pone a prueba y da probabilidades y cuantiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Choose a layer and a field, or a raster, and press Run: the usual families are fitted and the best is kept. To decide yourself, type one, or a mixture of up to five, as in: 0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)</source>
      <translation>Elija una capa y un campo, o un ráster, y pulse Ejecutar: se ajustan las familias habituales y se conserva la mejor. Para decidir usted, escriba una, o una mezcla de hasta cinco, como en: 0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>What you type is held fixed, and what you leave out is fitted. A complete one needs no data.</source>
      <translation>Lo que escriba queda fijo y lo que omita se ajusta. Una distribución completa no necesita datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>If the layer is a histogram table, choose its counts and class limits under Advanced.</source>
      <translation>Si la capa es una tabla de histograma, elija sus frecuencias y sus límites de clase en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Distribution (empty: find the best)</source>
      <translation>Distribución (vacío: buscar la mejor)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Join with + any of: {families}.</source>
      <translation>Combine con + cualquiera de estas: {families}.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Thresholds</source>
      <translation>Umbrales</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Cut-offs at which to give the share and mean above, separated by semicolons or spaces.</source>
      <translation>Valores de corte para los que se dan la proporción y la media por encima, separados por punto y coma o espacios.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Families to try</source>
      <translation>Familias que probar</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Used when no distribution is typed. Empty: all but F and chi-square.</source>
      <translation>Se usan si no se escribe una distribución. Vacío: todas salvo F y chi cuadrado.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Populations</source>
      <translation>Poblaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Above 1, each family is tried as a mixture of this many, as for background and anomaly.</source>
      <translation>Con más de 1, cada familia se prueba como mezcla de tantas poblaciones, por ejemplo fondo y anomalía.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Typed parameters that were estimated</source>
      <translation>Parámetros escritos que se estimaron</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>How many of the typed parameters and weights came from these same data, as a mean that you computed from them does. Each costs the test one degree of freedom. Empty: none.</source>
      <translation>Cuántos de los parámetros y pesos escritos proceden de estos mismos datos, como una media que usted calculó con ellos. Cada uno resta a la prueba un grado de libertad. Vacío: ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Observed and expected</source>
      <translation>Observado y esperado</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Above each threshold</source>
      <translation>Por encima de cada umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>A table with one row a threshold.</source>
      <translation>Una tabla con una fila por umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Quantile table</source>
      <translation>Tabla de cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>A table with one row a quantile.</source>
      <translation>Una tabla con una fila por cuantil.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Distribution</source>
      <translation>Distribución</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Degrees of freedom</source>
      <translation>Grados de libertad</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>p-value</source>
      <translation>Valor p</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Share above the first threshold</source>
      <translation>Proporción por encima del primer umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Mean above the first threshold</source>
      <translation>Media por encima del primer umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>First quantile asked for</source>
      <translation>Primer cuantil solicitado</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Observed counts need data; choose a layer or a raster, or skip that output.</source>
      <translation>Las frecuencias observadas necesitan datos; elija una capa o un ráster, u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Expected counts need the number of values; give it, or skip that output.</source>
      <translation>Las frecuencias esperadas necesitan el número de valores; indíquelo u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Distribution: {text}</source>
      <translation>Distribución: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>{name} (distribution)</source>
      <translation>{name} (distribución)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>There is nothing to fit; choose a layer or a raster, or type a distribution.</source>
      <translation>No hay nada que ajustar; elija una capa o un ráster, o escriba una distribución.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: field with the counts</source>
      <translation>Tabla de histograma: campo con las frecuencias</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Choose it if each row of the layer is a class, not a measurement. It may hold percentages.</source>
      <translation>Elíjalo si cada fila de la capa es una clase y no una medición. Puede contener porcentajes.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: field with the lower limits</source>
      <translation>Tabla de histograma: campo con los límites inferiores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>An empty cell leaves the first class open. With no field, a class begins where the one before ends.</source>
      <translation>Una celda vacía deja abierta la primera clase. Sin campo, cada clase empieza donde termina la anterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: field with the upper limits</source>
      <translation>Tabla de histograma: campo con los límites superiores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>An empty cell leaves the last class open. With no field, a class ends where the next begins.</source>
      <translation>Una celda vacía deja abierta la última clase. Sin campo, cada clase termina donde empieza la siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: number of values</source>
      <translation>Tabla de histograma: número de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>How many measurements lie behind percentages or weights. Empty: the sum of whole counts.</source>
      <translation>Cuántas mediciones hay detrás de los porcentajes o los pesos. Vacío: la suma de las frecuencias enteras.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>A histogram table needs a layer, its field with the counts and at least one field with the limits, and no raster. For measurements, leave those fields empty.</source>
      <translation>Una tabla de histograma necesita una capa, su campo con las frecuencias y al menos un campo con los límites, y ningún ráster. Para mediciones, deje vacíos esos campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>The counts and the limits are the same field; choose a different one for each.</source>
      <translation>Las frecuencias y los límites son el mismo campo; elija uno distinto para cada cosa.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>"{text}" in "{name}" is not a limit for that side of a class; type one number, or leave the cell empty for an open class.</source>
      <translation>«{text}» en «{name}» no es un límite para ese lado de una clase; escriba un solo número, o deje la celda vacía si la clase es abierta.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Row {row} has no count in "{name}"; type its count, or 0 if the class holds no values.</source>
      <translation>La fila {row} no tiene frecuencia en «{name}»; escríbala, o ponga 0 si la clase no contiene valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Find outliers</source>
      <translation>Buscar valores atípicos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>outliers, anomalies, errors, quality control, Mahalanobis, z-score, hot spot</source>
      <translation>atípicos, outliers, anomalías, errores, control de calidad, Mahalanobis, puntuación z, punto caliente</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Flags the features whose values are unlike the rest, or unlike their neighbours'.</source>
      <translation>Marca los objetos espaciales cuyos valores difieren del resto o de los de sus vecinos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>The multivariate test finds unusual values, and unusual combinations of several fields. The spatial test finds values that are unusual for their place, by kriging each point from the others.</source>
      <translation>La prueba multivariante encuentra valores inusuales y combinaciones inusuales de varios campos. La prueba espacial encuentra valores inusuales para su ubicación, estimando cada punto por kriging a partir de los demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Both assume roughly normal values, so choose a transform for skewed ones. Nothing is removed.</source>
      <translation>Ambas suponen valores más o menos normales; si son asimétricos, elija una transformación. No se elimina nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Test</source>
      <translation>Prueba</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>A table with no geometry gets the multivariate test alone.</source>
      <translation>A una tabla sin geometría solo se le aplica la prueba multivariante.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Multivariate and spatial</source>
      <translation>Multivariante y espacial</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Multivariate</source>
      <translation>Multivariante</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Spatial</source>
      <translation>Espacial</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Applied to every field first. Normal scores hide values that are merely extreme.</source>
      <translation>Se aplica antes a todos los campos. Las puntuaciones normales ocultan los valores que solo son extremos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Significance level</source>
      <translation>Nivel de significación</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>The chance that each test flags an ordinary feature. Lower it to flag fewer.</source>
      <translation>La probabilidad de que cada prueba marque un objeto espacial corriente. Redúzcala para marcar menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Variogram model (empty: fit one)</source>
      <translation>Modelo de variograma (vacío: ajustar uno)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>For the spatial test, after any transform. For several fields, one each, separated by "|".</source>
      <translation>Para la prueba espacial, tras la transformación, si la hay. Con varios campos, uno por campo, separados por «|».</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Shown in the report. Empty: the feature's id.</source>
      <translation>Se muestra en el informe. Vacío: el id del objeto espacial.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Flagged features</source>
      <translation>Objetos espaciales marcados</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Every feature, with its flags and scores.</source>
      <translation>Todos los objetos espaciales, con sus marcas y puntuaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Outliers only</source>
      <translation>Solo los atípicos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Only the features that were flagged.</source>
      <translation>Solo los objetos espaciales que se marcaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Outliers</source>
      <translation>Valores atípicos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Multivariate outliers</source>
      <translation>Atípicos multivariantes</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Spatial outliers</source>
      <translation>Atípicos espaciales</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Limit of the squared distance</source>
      <translation>Límite de la distancia al cuadrado</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Limit of the z-score</source>
      <translation>Límite de la puntuación z</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>{name} (outliers)</source>
      <translation>{name} (atípicos)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>The significance level must be above 0; try 0.01.</source>
      <translation>El nivel de significación debe ser mayor que 0; pruebe con 0.01.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Variogram model: {model}</source>
      <translation>Modelo de variograma: {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Give one variogram model for each field, separated by "|", or leave it empty.</source>
      <translation>Indique un modelo de variograma por campo, separados por «|», o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>{name} (flagged)</source>
      <translation>{name} (marcados)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Outlier</source>
      <translation>Atípico</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Not flagged</source>
      <translation>Sin marcar</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Not tested</source>
      <translation>Sin evaluar</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Transform values</source>
      <translation>Transformar valores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>transform, log, Box-Cox, normal scores, ranks, indicators, soft data, declustering, weights</source>
      <translation>transformar, logaritmo, Box-Cox, puntuaciones normales, anamorfosis, rangos, indicadores, datos blandos, desagrupamiento, pesos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Copies a layer with new fields: logs, normal scores, ranks, indicators or declustering weights.</source>
      <translation>Copia una capa con campos nuevos: logaritmos, puntuaciones normales, rangos, indicadores o pesos de desagrupamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>To map skewed values, choose the transform in Kriging instead, which brings the map back to the data's units without bias.</source>
      <translation>Para interpolar valores asimétricos, es mejor elegir la transformación en Kriging, que devuelve el mapa a las unidades de los datos sin sesgo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>A hard indicator is 1 where the value is at most a threshold. A soft indicator is the chance of that, given the class of a secondary variable; the residual is hard minus soft.</source>
      <translation>Un indicador duro vale 1 donde el valor no supera un umbral. Un indicador blando es la probabilidad de que así sea, dada la clase de una variable secundaria; el residuo es el duro menos el blando.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Log</source>
      <translation>Logaritmo</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Box-Cox</source>
      <translation>Box-Cox</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Normal scores</source>
      <translation>Puntuaciones normales</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Ranks</source>
      <translation>Rangos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Hard indicators</source>
      <translation>Indicadores duros</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Soft indicators and their residuals</source>
      <translation>Indicadores blandos y sus residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Declustering weights</source>
      <translation>Pesos de desagrupamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Fields to add</source>
      <translation>Campos que añadir</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Choose any number of them.</source>
      <translation>Elija tantos como quiera.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>For the indicators, separated by semicolons or spaces. Empty: the three quartiles.</source>
      <translation>Para los indicadores, separados por punto y coma o espacios. Vacío: los tres cuartiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Constant to add first</source>
      <translation>Constante que sumar antes</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>For log and Box-Cox, to lift every value above 0.</source>
      <translation>Para el logaritmo y Box-Cox, de modo que todos los valores superen 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Secondary field</source>
      <translation>Campo secundario</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>The variable for soft indicators.</source>
      <translation>La variable para los indicadores blandos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Or a secondary raster</source>
      <translation>O un ráster secundario</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Class limits</source>
      <translation>Límites de clase</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Of the secondary variable. Empty: classes with equal numbers of points.</source>
      <translation>De la variable secundaria. Vacío: clases con igual número de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Use declustering weights</source>
      <translation>Usar pesos de desagrupamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Crowded points count less in normal scores, ranks from 0 to 1 and soft indicators.</source>
      <translation>Los puntos agrupados cuentan menos en las puntuaciones normales, los rangos de 0 a 1 y los indicadores blandos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Declustering cell size</source>
      <translation>Tamaño de celda de desagrupamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>In the units of the points' CRS, or in metres if it is geographic. Empty: the spacing of the points where they are sparse.</source>
      <translation>En las unidades del SRC de los puntos, o en metros si es geográfico. Vacío: la separación de los puntos donde son escasos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Transformed</source>
      <translation>Capa transformada</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Every feature, with the new fields.</source>
      <translation>Todos los objetos espaciales, con los campos nuevos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Soft indicators</source>
      <translation>Indicadores blandos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>A table with one row for each class and threshold.</source>
      <translation>Una tabla con una fila por clase y umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Name of the first new field</source>
      <translation>Nombre del primer campo nuevo</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Box-Cox lambda</source>
      <translation>Lambda de Box-Cox</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>{name} (transformed)</source>
      <translation>{name} (transformado)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>{name} (soft indicators)</source>
      <translation>{name} (indicadores blandos)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>No transform is chosen; choose at least one.</source>
      <translation>No se eligió ninguna transformación; elija al menos una.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Soft indicators need one secondary variable; choose either a field or a raster.</source>
      <translation>Los indicadores blandos necesitan una sola variable secundaria; elija un campo o un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>The table of classes needs soft indicators; choose them, or skip that output.</source>
      <translation>La tabla de clases necesita indicadores blandos; elíjalos u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>No feature has both a place and a value; choose another field.</source>
      <translation>Ningún objeto espacial tiene a la vez ubicación y valor; elija otro campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Declustering with cells of {size} {unit} moves the mean from {mean} to {declustered}.</source>
      <translation>El desagrupamiento con celdas de {size} {unit} lleva la media de {mean} a {declustered}.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Import drill holes</source>
      <translation>Importar sondajes</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>import, drill hole, borehole, collar, survey, assay, desurvey, composite, core, mining, 3D</source>
      <translation>importar, sondaje, sondeo, taladro, collar, desviación, ensayo, trayectoria, compósito, testigo, minería, 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Makes drill cores, as lines with a Z, from the tables of collars, surveys and assays.</source>
      <translation>Crea los testigos, como líneas con Z, a partir de las tablas de collares, desviaciones y ensayos.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>The tables may be text files or spreadsheets. If they are sheets of one workbook, choose that file each time. The columns are found by their usual names, and a hole with no survey is vertical.</source>
      <translation>Las tablas pueden ser archivos de texto u hojas de cálculo. Si son hojas de un mismo libro, elija ese archivo cada vez. Las columnas se reconocen por sus nombres habituales, y un sondaje sin desviaciones es vertical.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Give the cores to Kriging in 3D, Probability map or Simulate.</source>
      <translation>Use los testigos en Kriging en 3D, Mapa de probabilidad o Simular.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the collars' heights</source>
      <translation>Columna de las cotas de los collares</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column that names the holes</source>
      <translation>Columna con el nombre de los sondajes</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the surveys' depths</source>
      <translation>Columna de las profundidades de las desviaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the azimuths</source>
      <translation>Columna de los acimuts</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the dips</source>
      <translation>Columna de las inclinaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the depth where an interval starts</source>
      <translation>Columna de la profundidad donde empieza un tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the depth where an interval ends</source>
      <translation>Columna de la profundidad donde termina un tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Positive is down</source>
      <translation>Positiva hacia abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Negative is down</source>
      <translation>Negativa hacia abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>From the vertical: 0 is down</source>
      <translation>Desde la vertical: 0 es hacia abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Collars</source>
      <translation>Collares</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>A row for each hole, with its name, x, y and z.</source>
      <translation>Una fila por sondaje, con su nombre, x, y y z.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Surveys</source>
      <translation>Desviaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>The hole, depth, azimuth and dip of each station. Empty: any azimuth and dip among the collars.</source>
      <translation>El sondaje, la profundidad, el acimut y la inclinación de cada medición. Vacío: el acimut y la inclinación de los collares, si los tienen.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Assays or other intervals</source>
      <translation>Ensayos u otros tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>The hole, from, to, and any values.</source>
      <translation>El sondaje, desde, hasta y los valores que haya.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Composite length</source>
      <translation>Longitud de los compósitos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Average the values over stretches this long. Empty: keep the intervals as they are.</source>
      <translation>Promedia los valores en tramos de esta longitud. Vacío: los tramos quedan como están.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Sense of the dips</source>
      <translation>Sentido de las inclinaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Automatic takes most holes to go down.</source>
      <translation>Automático supone que la mayoría de los sondajes baja.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Drill cores</source>
      <translation>Testigos de sondaje</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>A line for each interval or composite, with its values.</source>
      <translation>Una línea por tramo o compósito, con sus valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Problems in the tables</source>
      <translation>Problemas de las tablas</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Every overlap, gap, reversed interval or missing collar, by hole and line.</source>
      <translation>Cada solape, hueco, tramo invertido o collar ausente, por sondaje y línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Cores made</source>
      <translation>Testigos creados</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Problems found</source>
      <translation>Problemas encontrados</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes_run.py" />
      <source>Collars have no interval.</source>
      <translation>Hay collares sin ningún tramo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes_run.py" />
      <source>problems</source>
      <translation>problemas</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes_run.py" />
      <source>Cores made: {cores}. Holes: {holes}.</source>
      <translation>Testigos creados: {cores}. Sondajes: {holes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes_run.py" />
      <source>The collars have no heights, so all start at 0; if they do, give "{label}".</source>
      <translation>Los collares no tienen cota, así que todos empiezan en 0; si la tienen, indique «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Export grid</source>
      <translation>Exportar malla</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>export, save, grid, raster, GEO-EAS, GSLIB, SGeMS, block model, 3D, CSV, Excel, XLSX, XYZ, table</source>
      <translation>exportar, guardar, malla, grilla, ráster, GEO-EAS, GSLIB, SGeMS, modelo de bloques, 3D, CSV, Excel, XLSX, XYZ, tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Writes a 2D or 3D grid as a GEO-EAS (GSLIB) file, a CSV file or an Excel workbook.</source>
      <translation>Escribe una malla 2D o 3D como archivo GEO-EAS (GSLIB), archivo CSV o libro de Excel.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>End the file's name in .csv or .xlsx for a table with a row for each cell: x, y and its values.</source>
      <translation>Termine el nombre del archivo en .csv o .xlsx para obtener una tabla con una fila por celda: x, y, y sus valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Each band becomes a column, and the levels of a 3D grid follow one another upward. The log gives the grid's definition for GSLIB's parameter files.</source>
      <translation>Cada banda pasa a ser una columna, y los niveles de una malla 3D se suceden de abajo arriba. El registro da la definición de la malla para los archivos de parámetros de GSLIB.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>CSV files</source>
      <translation>Archivos CSV</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Excel workbooks</source>
      <translation>Libros de Excel</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Grid</source>
      <translation>Malla</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Any raster. It is 3D if its bands are named by height, as in z=12.5.</source>
      <translation>Cualquier ráster. Es 3D si sus bandas llevan la cota por nombre, como en z=12.5.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Layout</source>
      <translation>Disposición</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Either way the rows are in GSLIB's order: x fastest, then y, then z.</source>
      <translation>En ambos casos las filas siguen el orden de GSLIB: primero varía x, luego y, luego z.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Coordinates on each row</source>
      <translation>Coordenadas en cada fila</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Values only</source>
      <translation>Solo valores</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Written where there is no value. Empty: -999, or a lower one if the data reach it; but a CSV or Excel table with coordinates leaves such cells out.</source>
      <translation>Se escribe donde no hay valor. Vacío: -999, o uno menor si los datos llegan a él; pero una tabla CSV o de Excel con coordenadas omite esas celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>The ending .csv or .xlsx gives a plain table, and any other a GEO-EAS file.</source>
      <translation>La extensión .csv o .xlsx da una tabla simple, y cualquier otra, un archivo GEO-EAS.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Export points</source>
      <translation>Exportar puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>export, save, points, GEO-EAS, GSLIB, SGeMS, ESTELLUS</source>
      <translation>exportar, guardar, puntos, GEO-EAS, GSLIB, SGeMS, ESTELLUS</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Writes points as a GEO-EAS (GSLIB) or ESTELLUS file.</source>
      <translation>Escribe puntos como archivo GEO-EAS (GSLIB) o ESTELLUS.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Both formats hold only numbers. GEO-EAS takes any number of fields. ESTELLUS takes one, and leaves out the points that have no value in it.</source>
      <translation>Ambos formatos solo admiten números. GEO-EAS admite cualquier cantidad de campos. ESTELLUS admite uno y excluye los puntos que no tienen valor en él.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>The measurements: points or multipoints, in any CRS.</source>
      <translation>Las mediciones: puntos o multipuntos, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Fields</source>
      <translation>Campos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Empty: all that hold numbers.</source>
      <translation>Vacío: todos los que contienen números.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>The kind of file to write.</source>
      <translation>El tipo de archivo que se escribe.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Field with the heights</source>
      <translation>Campo con las cotas</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Empty: the Z of each point, if any.</source>
      <translation>Vacío: la Z de cada punto, si la tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>These fields hold text and were left out: {names}.</source>
      <translation>Estos campos contienen texto y se excluyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>An ESTELLUS file holds one field; choose just one.</source>
      <translation>Un archivo ESTELLUS admite un solo campo; elija solo uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>Some values were written as missing: {reasons}.</source>
      <translation>Algunos valores se escribieron como «sin dato»: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>{count} point was written.</source>
      <translation>Se escribió {count} punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportpoints.py" />
      <source>{count} points were written.</source>
      <translation>Se escribieron {count} puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Import grid</source>
      <translation>Importar malla</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>import, open, grid, raster, GEO-EAS, GSLIB, SGeMS, block model, XYZ, 3D</source>
      <translation>importar, abrir, malla, grilla, ráster, GEO-EAS, GSLIB, SGeMS, modelo de bloques, XYZ, 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Makes a raster from a 2D or 3D grid in a GEO-EAS (GSLIB) file or another table.</source>
      <translation>Crea un ráster a partir de una malla 2D o 3D de un archivo GEO-EAS (GSLIB) u otra tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Rows with coordinates may be in any order. Rows without them must be in GSLIB's order (x fastest, then y, then z) and need the grid's definition.</source>
      <translation>Las filas con coordenadas pueden ir en cualquier orden. Las que no las tienen deben seguir el orden de GSLIB (primero varía x, luego y, luego z) y necesitan la definición de la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>A 2D grid gets a band for each variable and realisation, and a 3D grid a band for each level.</source>
      <translation>Una malla 2D recibe una banda por variable y realización; una malla 3D, una banda por nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Grid definition</source>
      <translation>Definición de la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>For x, y and any z: the number of cells, the centre of the first and their size (GSLIB's nx xmn xsiz), as in 50 0.5 1; 40 0.5 1. Empty: from the file's header or its coordinates.</source>
      <translation>Para x, y, y z si la hay: el número de celdas, el centro de la primera y su tamaño (nx xmn xsiz en GSLIB), como en 50 0.5 1; 40 0.5 1. Vacío: según el encabezado del archivo o sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Columns with the values</source>
      <translation>Columnas con los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Names or positions, separated by semicolons. Empty: all in 2D, and the first in 3D.</source>
      <translation>Nombres o posiciones, separados por punto y coma. Vacío: todas en 2D y la primera en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Realisation</source>
      <translation>Realización</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Which to read, if the file fills the grid several times. Empty: all in 2D, the first in 3D.</source>
      <translation>Cuál leer, si el archivo llena la malla varias veces. Vacío: todas en 2D y la primera en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>A Float64 raster, which keeps every digit of the file.</source>
      <translation>Un ráster Float64, que conserva todos los dígitos del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>The grid has {columns} x {rows} cells.</source>
      <translation>La malla tiene {columns} x {rows} celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Import points</source>
      <translation>Importar puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>import, open, CSV, Excel, spreadsheet, XYZ, GEO-EAS, GSLIB, MATLAB, ESTELLUS, degrees, mask</source>
      <translation>importar, abrir, CSV, Excel, hoja de cálculo, XYZ, GEO-EAS, GSLIB, MATLAB, ESTELLUS, grados, máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Makes a point layer from a text file, a spreadsheet or a MATLAB file.</source>
      <translation>Crea una capa de puntos a partir de un archivo de texto, una hoja de cálculo o un archivo de MATLAB.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Reads CSV, XYZ, GEO-EAS (GSLIB), ESTELLUS, XLS, XLSX, ODS and MAT files. The separator, the decimal mark, the header and the columns of the coordinates are found for you, and the log counts any rows that were skipped. Longitudes and latitudes may be in degrees, minutes and seconds.</source>
      <translation>Lee archivos CSV, XYZ, GEO-EAS (GSLIB), ESTELLUS, XLS, XLSX, ODS y MAT. El separador, el signo decimal, el encabezado y las columnas de las coordenadas se detectan automáticamente, y el registro cuenta las filas omitidas. Las longitudes y latitudes pueden estar en grados, minutos y segundos.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>A laboratory's results can be joined to a table of wells, and a row for each result can be spread into a field for each analyte.</source>
      <translation>Los resultados de un laboratorio pueden unirse a una tabla de pozos, y una fila por resultado puede convertirse en un campo por analito.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>If the rows are the vertices of an outline, ask for the mask to get it as a polygon.</source>
      <translation>Si las filas son los vértices de un contorno, pida la máscara para obtenerlo como polígono.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Table of coordinates, if it is apart</source>
      <translation>Tabla de coordenadas, si está aparte</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>A table of wells or sites, to join to the results. If it is another sheet, choose the same file again.</source>
      <translation>Una tabla de pozos o sitios para unir a los resultados. Si es otra hoja, elija de nuevo el mismo archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column that names each analyte</source>
      <translation>Columna con el nombre de cada analito</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>For a table with a row for each result: every analyte becomes a field, in one unit.</source>
      <translation>Para una tabla con una fila por resultado: cada analito pasa a ser un campo, en una sola unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column that names the place in both tables</source>
      <translation>Columna que nombra el lugar en ambas tablas</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Two names, as in "Well; ID", if they differ. Empty: the one that the tables share.</source>
      <translation>Dos nombres, como en «Pozo; ID», si son distintos. Vacío: la que comparten las tablas.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column of the results</source>
      <translation>Columna de los resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>For the analytes, by name. Empty: found by its name, as are the units and the qualifiers.</source>
      <translation>Para los analitos, por su nombre. Vacío: se busca por el nombre, igual que las unidades y los calificadores.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column that names each polygon</source>
      <translation>Columna que nombra cada polígono</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>For a mask of several polygons, by name or position. Empty: all rows make one.</source>
      <translation>Para una máscara de varios polígonos, por nombre o posición. Vacío: todas las filas forman uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>One point a row, with every column as a field.</source>
      <translation>Un punto por fila, con cada columna como campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>The rows joined in order. A ring ends by repeating its first vertex; one inside another is a hole.</source>
      <translation>Las filas unidas en orden. Un anillo termina al repetir su primer vértice; uno dentro de otro es un hueco.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Points read</source>
      <translation>Puntos leídos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Rows skipped</source>
      <translation>Filas omitidas</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>{count} point was read.</source>
      <translation>Se leyó {count} punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>{count} points were read.</source>
      <translation>Se leyeron {count} puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Keep as text</source>
      <translation>Dejar como texto</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Make date fields</source>
      <translation>Crear campos de fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Make date fields: day first</source>
      <translation>Crear campos de fecha: primero el día</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Make date fields: month first</source>
      <translation>Crear campos de fecha: primero el mes</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Where dates such as 01/03/2024 could be read either way, say whether the day or the month is first.</source>
      <translation>Si fechas como 01/03/2024 pueden leerse de dos maneras, indique si va primero el día o el mes.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Dates</source>
      <translation>Fechas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/band_layers.py" />
      <source>{name}, all bands</source>
      <translation>{name}, todas las bandas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>The computer ran out of memory; use fewer points in each estimate, or larger cells.</source>
      <translation>El equipo se quedó sin memoria; use menos puntos en cada estimación o celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Interpolate</source>
      <translation>Interpolar</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Explore</source>
      <translation>Explorar</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Variography</source>
      <translation>Variografía</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Validate</source>
      <translation>Validar</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Surfaces</source>
      <translation>Superficies</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Files</source>
      <translation>Archivos</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/crs.py" />
      <source>QGIS has lost the definition of a layer's CRS; save the project and restart QGIS.</source>
      <translation>QGIS ha perdido la definición del SRC de una capa; guarde el proyecto y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/crs.py" />
      <source>The coordinates ({place}) are impossible in the layer's CRS, {crs}; set the layer's true CRS, or check that x and y are not swapped.</source>
      <translation>Las coordenadas ({place}) son imposibles en el SRC de la capa, {crs}; asigne a la capa su verdadero SRC, o compruebe que x e y no están intercambiadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dependencies.py" />
      <source>Variogrid needs the Python package {package}.</source>
      <translation>Variogrid necesita el paquete de Python {package}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dependencies.py" />
      <source>Open "OSGeo4W Shell" from the Start menu, run "python -m pip install {package}", and restart QGIS.</source>
      <translation>Abra «OSGeo4W Shell» desde el menú Inicio, ejecute «python -m pip install {package}» y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dependencies.py" />
      <source>Install QGIS with the macOS installer from qgis.org, which includes it.</source>
      <translation>Instale QGIS con el instalador para macOS de qgis.org, que lo incluye.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dependencies.py" />
      <source>Run "flatpak run --command=pip3 org.qgis.qgis install --user {package}", and restart QGIS.</source>
      <translation>Ejecute «flatpak run --command=pip3 org.qgis.qgis install --user {package}» y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dependencies.py" />
      <source>Install it with your package manager, as in "sudo apt install python3-{package}", and restart QGIS.</source>
      <translation>Instálelo con su gestor de paquetes, como en «sudo apt install python3-{package}», y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>"{label}" was not used: it does not apply with the other settings.</source>
      <translation>No se usó «{label}»: no se aplica con el resto de la configuración.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>"{label}" must be a finite number.</source>
      <translation>«{label}» debe ser un número finito.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>"{label}" is not a known CRS; give one such as EPSG:4326.</source>
      <translation>«{label}» no es un SRC conocido; indique uno como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>The layer for "{label}" cannot be opened; check that it exists.</source>
      <translation>No se puede abrir la capa de «{label}»; compruebe que existe.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/loaded_layers.py" />
      <source>Writing "{path}" would erase the layer "{name}", which it holds; choose another file, or use Save to GeoPackage to add a table to it.</source>
      <translation>Escribir «{path}» borraría la capa «{name}», que está en ese archivo; elija otro archivo, o use Guardar en GeoPackage para añadirle una tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/loaded_layers.py" />
      <source>QGIS was busy, so "{name}" shows the earlier file; load it again.</source>
      <translation>QGIS estaba ocupado, así que «{name}» muestra el archivo anterior; vuelva a cargarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/loaded_layers.py" />
      <source>The file of the layer "{name}" is also open elsewhere, so it cannot be replaced; close it in any other program or QGIS window, or choose another file.</source>
      <translation>El archivo de la capa «{name}» también está abierto en otro lugar, así que no se puede reemplazar; ciérrelo en cualquier otro programa o ventana de QGIS, o elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/loaded_layers.py" />
      <source>The layer "{name}" is being edited, so its file cannot be replaced; stop editing it, or choose another file.</source>
      <translation>La capa «{name}» se está editando, así que su archivo no se puede reemplazar; termine de editarla o elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/names.py" />
      <source>unnamed layer</source>
      <translation>capa sin nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/shapefiles.py" />
      <source>A shapefile cannot hold the digits of {names}; save as .gpkg instead.</source>
      <translation>Un archivo shape no puede conservar los dígitos de {names}; guarde como .gpkg.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/styling.py" />
      <source>The layer could not be styled: {cause}</source>
      <translation>No se pudo aplicar el estilo a la capa: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/subsets.py" />
      <source>with the filter {filter}</source>
      <translation>con el filtro {filter}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/subsets.py" />
      <source>selected features only</source>
      <translation>solo los objetos seleccionados</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/subsets.py" />
      <source>the first {count} features only</source>
      <translation>solo los primeros {count} objetos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>Automatic interpolation</source>
      <translation>Interpolación automática</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>automatic, best, interpolate, grid, kriging, surface, standard error, ensemble</source>
      <translation>automático, mejor, interpolar, malla, grilla, kriging, superficie, error estándar, combinación</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>Makes the most accurate map it can from points, with its standard error, and says why. Start here.</source>
      <translation>Crea el mapa más exacto que puede a partir de puntos, con su error estándar, y explica por qué. Empiece aquí.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>It tries several kinds of kriging and inverse distance, weighs transforms, trend, anisotropy and any covariates, and averages the methods by how well they estimate hidden points.</source>
      <translation>Prueba varios tipos de kriging y la distancia inversa, evalúa las transformaciones, la tendencia, la anisotropía y las covariables que haya, y promedia los métodos según lo bien que estiman puntos ocultos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>To repeat it by hand</source>
      <translation>Para repetirlo a mano</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>the methods' settings and their weights</source>
      <translation>la configuración de los métodos y sus pesos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>ranking</source>
      <translation>clasificación</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>Kriging around barriers</source>
      <translation>Kriging con barreras</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>barrier kriging</source>
      <translation>kriging con barreras</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>kriging, barrier, shore, coast, lake, bay, estuary, island, fault, bathymetry, interpolate</source>
      <translation>kriging, barrera, orilla, costa, lago, bahía, estuario, isla, falla, batimetría, interpolar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>Makes a map of a lake, a bay or a faulted aquifer, in which nothing leaks across land or a fault.</source>
      <translation>Hace el mapa de un lago, una bahía o un acuífero con fallas, sin que nada pase a través de la tierra o de una falla.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>A point's influence flows around a peninsula, an island or the tip of a fault. The model is fitted for you, and the map has a standard error. To map a whole lake, give it as the mask too.</source>
      <translation>La influencia de un punto rodea una península, una isla o el extremo de una falla. El modelo se ajusta solo, y el mapa lleva su error estándar. Para cubrir un lago entero, úselo también como máscara.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>Empty: one is fitted. Otherwise a nugget and a matern of smoothness 1 or 2, as in "0.05 nugget + 0.6 matern(900, smoothness=1)".</source>
      <translation>Vacío: se ajusta uno. Si no, un efecto pepita y un matern de suavidad 1 o 2, como en «0.05 nugget + 0.6 matern(900, smoothness=1)».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>Barriers</source>
      <translation>Barreras</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Cokriging</source>
      <translation>Cokriging</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>cokriging</source>
      <translation>cokriging</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>cokriging, kriging, interpolate, multivariate, secondary, cross variogram, coregionalisation</source>
      <translation>cokriging, cokrigeado, kriging, interpolar, multivariante, secundaria, variograma cruzado, corregionalización</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Maps a variable with the help of others that are related to it and were measured at more places.</source>
      <translation>Interpola una variable con ayuda de otras que están relacionadas con ella y se midieron en más lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>The secondary fields may be in the same layer, empty where they were not measured, or in another. The model is fitted for you, and the report says how much was gained over plain kriging.</source>
      <translation>Los campos secundarios pueden estar en la misma capa, vacíos donde no se midieron, o en otra. El modelo se ajusta automáticamente, y el informe indica cuánto se ganó frente al kriging sin ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>If the secondary variable is a raster, use Collocated cokriging, or Kriging with covariates.</source>
      <translation>Si la variable secundaria es un ráster, use Cokriging colocalizado, o Kriging con covariables.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Secondary points</source>
      <translation>Puntos secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>The same layer again, or another in any CRS.</source>
      <translation>La misma capa, u otra en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Secondary fields</source>
      <translation>Campos secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>One or more variables related to the one to map.</source>
      <translation>Una o más variables relacionadas con la que se interpola.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>It applies to every variable.</source>
      <translation>Se aplica a todas las variables.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Keep a hidden point's secondary values in validation</source>
      <translation>Conservar los valores secundarios del punto oculto al validar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Shows the error where the secondaries were measured, which is smaller than in the rest of the map.</source>
      <translation>Muestra el error donde se midieron las secundarias, que es menor que en el resto del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Collocated cokriging</source>
      <translation>Cokriging colocalizado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>collocated cokriging</source>
      <translation>cokriging colocalizado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>collocated, cokriging, kriging, interpolate, covariate, secondary, raster, Markov, seismic</source>
      <translation>colocalizado, colocado, cokriging, kriging, interpolar, covariable, secundaria, ráster, Markov, sísmica</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Maps a variable with the help of rasters that are correlated with it, such as seismic data or imagery.</source>
      <translation>Interpola una variable con ayuda de rásteres correlacionados con ella, como datos sísmicos o imágenes.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Each cell uses the points around it and the rasters' values in that cell. Only the variable's own variogram and its correlation with each raster are needed, and both are found for you.</source>
      <translation>Cada celda usa los puntos que la rodean y los valores de los rásteres en esa celda. Solo hacen falta el variograma de la variable y su correlación con cada ráster, y ambos se calculan automáticamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Kriging with covariates uses the same inputs, and often does better: compare their validations.</source>
      <translation>El kriging con covariables usa las mismas entradas y a menudo da mejor resultado: compare sus validaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Secondary rasters</source>
      <translation>Rásteres secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>In any CRS and resolution. The first band is read.</source>
      <translation>En cualquier SRC y resolución. Se lee la primera banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Fit a model of all the variables</source>
      <translation>Ajustar un modelo de todas las variables</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Instead of the Markov model, in which every cross variogram has the shape of the variable's own. A typed model with matrices as coefficients is always used in this way.</source>
      <translation>En lugar del modelo de Markov, en el que cada variograma cruzado tiene la forma del de la variable. Un modelo escrito con matrices como coeficientes siempre se usa de este modo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Inverse distance (IDW)</source>
      <translation>Distancia inversa (IDW)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>inverse distance</source>
      <translation>distancia inversa</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>idw, inverse distance, interpolate, grid, shepard, moving average, cressman, barriers, faults</source>
      <translation>idw, distancia inversa, inverso de la distancia, interpolar, malla, shepard, media móvil, cressman, barreras, fallas</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Makes a map in which each cell is an average of the points around it, the nearest counting most.</source>
      <translation>Crea un mapa en el que cada celda es un promedio de los puntos que la rodean, con más peso para los más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>The classic variant stays within the data's range, and makes rings around extreme points. Local plane and quadratic Shepard follow slopes, and can pass the extremes. Angular distance counts clustered points for less. Moving average and Cressman smooth the data.</source>
      <translation>La variante clásica no sale del intervalo de los datos y forma anillos alrededor de los puntos extremos. El plano local y Shepard cuadrático siguen las pendientes y pueden rebasar los extremos. La distancia angular da menos peso a los puntos agrupados. La media móvil y Cressman suavizan los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Distances are in the units of the points' CRS, or in metres for longitude and latitude.</source>
      <translation>Las distancias van en las unidades del SRC de los puntos, o en metros si están en longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Classic</source>
      <translation>Clásica</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Local plane</source>
      <translation>Plano local</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Two-power Shepard</source>
      <translation>Shepard de dos potencias</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Quadratic Shepard</source>
      <translation>Shepard cuadrático</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Moving average</source>
      <translation>Media móvil</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Cressman</source>
      <translation>Cressman</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Angular distance</source>
      <translation>Distancia angular</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>How fast a point's weight falls with distance. A higher power favours the nearest point.</source>
      <translation>La rapidez con que el peso de un punto cae con la distancia. Una potencia mayor favorece al punto más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Rounds off peaks and pits over about this distance. With 0 the map honours the points.</source>
      <translation>Redondea picos y depresiones en torno a esta distancia. Con 0, el mapa respeta los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>How the points around a cell are combined.</source>
      <translation>Cómo se combinan los puntos que rodean una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>Smoothing distance</source>
      <translation>Distancia de suavizado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/idw.py" />
      <source>This variant uses no power or smoothing distance; its search sets how much it smooths.</source>
      <translation>Esta variante no usa potencia ni distancia de suavizado; su búsqueda determina cuánto suaviza.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>Angles have no lowest or highest estimate; leave those empty.</source>
      <translation>Los ángulos no tienen estimación mínima ni máxima; déjelas vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>at targets</source>
      <translation>en los objetivos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>validation errors</source>
      <translation>errores de validación</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>standard error</source>
      <translation>error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>variance</source>
      <translation>varianza</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>The measurements, in any CRS: points, multipoints or contour lines.</source>
      <translation>Las mediciones, en cualquier SRC: puntos, multipuntos o curvas de nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>Estimate at these points too, such as planned wells, or the mean over each line or polygon, such as a field or a basin. Choose an output for them below.</source>
      <translation>Estima también en estos puntos, como pozos previstos, o la media de cada línea o polígono, como una parcela o una cuenca. Elija más abajo una salida para ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>Targets</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>The estimate at the centre of each cell.</source>
      <translation>La estimación en el centro de cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>The square of the standard error.</source>
      <translation>El cuadrado del error estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>Estimates at the targets</source>
      <translation>Estimaciones en los objetivos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_base.py" />
      <source>The target features, with the fields estimate and std_error.</source>
      <translation>Los objetivos, con los campos estimate y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolator_hooks.py" />
      <source>The true value should lie within 1.64 standard errors of the estimate about 9 times in 10.</source>
      <translation>El valor verdadero debería quedar a menos de 1.64 errores estándar de la estimación unas 9 veces de cada 10.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Kriging</source>
      <translation>Kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>kriging</source>
      <translation>kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>kriging, interpolate, grid, geostatistics, variogram, ordinary, simple, universal, external drift, regression, lognormal, block, areal, surface, standard error</source>
      <translation>kriging, krigeado, krigeaje, interpolar, malla, grilla, geoestadística, variograma, ordinario, simple, universal, deriva externa, regresión, lognormal, bloques, áreas, superficie, error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Makes a map from point measurements, with its standard error and a report on how far to trust it.</source>
      <translation>Crea un mapa a partir de mediciones puntuales, con su error estándar y un informe sobre su fiabilidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Choose the points and the field, and press Run. The variogram, which says how alike nearby points are, is fitted for you. To use your own, type it as in: 0.06 nugget + 0.6 spherical(900)</source>
      <translation>Elija los puntos y el campo, y pulse Ejecutar. El variograma, que indica cuánto se parecen los puntos cercanos, se ajusta automáticamente. Para usar el suyo, escríbalo como en: 0.06 nugget + 0.6 spherical(900)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Skewed values map better with a transform, and covariates help where the values follow a raster. For the mean over each field or basin, give its polygons as targets.</source>
      <translation>Los valores asimétricos se interpolan mejor con una transformación, y las covariables ayudan cuando los valores siguen a un ráster. Para obtener la media de cada parcela o cuenca, indique sus polígonos como objetivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>The measurements, in any CRS: points, contour lines, or polygons or trenches whose values are means.</source>
      <translation>Las mediciones, en cualquier SRC: puntos, curvas de nivel, o polígonos o zanjas cuyos valores son medias.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Points or polygons</source>
      <translation>Puntos o polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Rasters that the values follow, such as elevation, in any CRS and resolution.</source>
      <translation>Rásteres que los valores siguen, como la elevación, en cualquier SRC y resolución.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Learn curved relations to the covariates</source>
      <translation>Aprender relaciones curvas con las covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Instead of straight lines. The model is learned along with them, so leave it empty.</source>
      <translation>En lugar de líneas rectas. El modelo se aprende junto con ellas, así que déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Fit the trend once (regression kriging)</source>
      <translation>Ajustar la tendencia una sola vez (kriging de regresión)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Fit the trend and covariates to all the points and krige what is left, instead of fitting them anew in each search.</source>
      <translation>Ajusta la tendencia y las covariables a todos los puntos y aplica kriging a los residuos, en lugar de ajustarlas de nuevo en cada búsqueda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>What the input lines are</source>
      <translation>Qué son las líneas de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>A contour has its value all along. A trench or a transect has it only on average.</source>
      <translation>Una curva de nivel tiene su valor en todo su recorrido. Una zanja o un transecto lo tiene solo en promedio.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Contours</source>
      <translation>Curvas de nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Means along each line</source>
      <translation>Medias a lo largo de cada línea</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Kriging in 3D</source>
      <translation>Kriging en 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>3D kriging</source>
      <translation>kriging 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>nearest neighbour</source>
      <translation>vecino más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>kriging, 3D, interpolate, volume, voxel, block model, drill hole, borehole, core, grade, cokriging</source>
      <translation>kriging, 3D, interpolar, volumen, vóxel, modelo de bloques, sondeo, sondaje, perforación, testigo, ley, cokriging</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Fills a volume from points with a height or from drill cores, as a raster with one band a level.</source>
      <translation>Rellena un volumen a partir de puntos con cota o de testigos de sondeo, como un ráster con una banda por nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Cores are lines with a Z, and their values are means along them. The variogram is fitted for you, with its own vertical range. To use your own, type it as in: 0.1 nugget + 1 spherical(200, minor=100, vertical=20, azimuth=30, dip=10)</source>
      <translation>Los testigos son líneas con Z, y sus valores son medias a lo largo de ellas. El variograma se ajusta automáticamente, con su propio alcance vertical. Para usar el suyo, escríbalo como en: 0.1 nugget + 1 spherical(200, minor=100, vertical=20, azimuth=30, dip=10)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Heights increase upward, in the same unit as the distances: metres for longitude and latitude.</source>
      <translation>Las cotas crecen hacia arriba, en la misma unidad que las distancias: metros si se usan longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Points or drill cores</source>
      <translation>Puntos o testigos de sondeo</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Points, or lines with a Z, in any CRS.</source>
      <translation>Puntos, o líneas con Z, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Field with the values</source>
      <translation>Campo con los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Numbers, or text that holds numbers.</source>
      <translation>Números, o texto que contiene números.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Estimate at these points too, or the mean along each line. Choose an output for them below.</source>
      <translation>Estima también en estos puntos, o la media a lo largo de cada línea. Elija más abajo una salida para ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>The thickness of each level. Empty: about 20 levels.</source>
      <translation>El espesor de cada nivel. Vacío: unos 20 niveles.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Nearest neighbour and inverse distance are for comparison, and give no standard error. Collocated cokriging uses the covariates. All three take each core at its middle.</source>
      <translation>El vecino más cercano y la distancia inversa sirven para comparar, y no dan error estándar. El cokriging colocalizado usa las covariables. Los tres toman cada testigo en su punto medio.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Nearest neighbour</source>
      <translation>Vecino más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Inverse distance</source>
      <translation>Distancia inversa</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>3D grids that the values follow. An ordinary raster counts as the same at every height.</source>
      <translation>Mallas 3D que los valores siguen. Un ráster corriente cuenta igual a todas las alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>For inverse distance: higher gives more weight to the nearest points.</source>
      <translation>Para la distancia inversa: cuanto mayor, más peso tienen los puntos más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Estimate the mean over a block this wide, and one level high, instead.</source>
      <translation>Estima, en cambio, la media de un bloque de este ancho y de un nivel de altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Core nugget</source>
      <translation>Efecto pepita de los testigos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>The nugget of the cores' variogram; a model's own nugget acts on points only. Empty: fitted along with the model, or 0 if that is typed.</source>
      <translation>El efecto pepita del variograma de los testigos; el del propio modelo solo actúa sobre puntos. Vacío: se ajusta junto con el modelo, o es 0 si este se escribe.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Fields with the sizes of boxes</source>
      <translation>Campos con los tamaños de los bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Along x, y and z, for points whose values are means over boxes around them.</source>
      <translation>Según x, y y z, para puntos cuyos valores son medias de bloques centrados en ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>A point for each cell that has an estimate, with its place, size, estimate and std_error.</source>
      <translation>Un punto por cada celda con estimación, con su ubicación, su tamaño, estimate y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Block table</source>
      <translation>Tabla de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>One band a level, the lowest first, each named by its height.</source>
      <translation>Una banda por nivel, empezando por el más bajo, cada una con su cota por nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>A secondary variable needs both its layer and its field; choose them, or neither.</source>
      <translation>Una variable secundaria necesita su capa y su campo; elija ambos o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Secondary samples and covariates cannot be combined; leave out one of them.</source>
      <translation>No se pueden combinar muestras secundarias y covariables; quite unas u otras.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Additional samples</source>
      <translation>Muestras adicionales</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>A second layer of the same variable, such as points beside drill cores.</source>
      <translation>Una segunda capa de la misma variable, como puntos además de testigos de sondeo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Field with the additional values</source>
      <translation>Campo con los valores adicionales</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Empty: the field of the same name as in the first layer.</source>
      <translation>Vacío: el campo con el mismo nombre que en la primera capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Field with the additional heights</source>
      <translation>Campo con las cotas adicionales</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Secondary samples (cokriging)</source>
      <translation>Muestras secundarias (cokriging)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Field with the secondary heights</source>
      <translation>Campo con las cotas secundarias</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d_run.py" />
      <source>This method gives no standard error; use kriging for one.</source>
      <translation>Este método no da error estándar; use kriging para obtenerlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d_run.py" />
      <source>A table of {count} blocks is too large, as this computer can take about {most}; use larger cells, or skip that output.</source>
      <translation>Una tabla de {count} bloques es demasiado grande, pues este equipo admite unos {most}; use celdas más grandes u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d_run.py" />
      <source>blocks</source>
      <translation>bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_base.py" />
      <source>To use this model again, type it and set "{label}" to {nugget}.</source>
      <translation>Para volver a usar este modelo, escríbalo y ponga «{label}» en {nugget}.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>No mean was given, so the declustered mean of the points is used: {mean}.</source>
      <translation>No se indicó una media, así que se usa la media desagrupada de los puntos: {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>The mean was not used; set the trend to "Known mean" to use it.</source>
      <translation>No se usó la media; para usarla, elija «Media conocida» como tendencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>Curved relations need covariates; choose some.</source>
      <translation>Las relaciones curvas necesitan covariables; elija alguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>Curved relations use all the points; leave out the search.</source>
      <translation>Las relaciones curvas usan todos los puntos; no indique una búsqueda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>Regression kriging needs covariates, or a linear or quadratic trend; choose some.</source>
      <translation>El kriging de regresión necesita covariables, o una tendencia lineal o cuadrática; elija alguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>"{name}" has a mean of {mean} and a variance of {variance}.</source>
      <translation>«{name}» tiene una media de {mean} y una varianza de {variance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/map_run.py" />
      <source>The lowest allowed estimate is above the highest; swap them.</source>
      <translation>La estimación mínima permitida es mayor que la máxima; intercámbielas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/map_run.py" />
      <source>Validation errors need a validation; choose one, or skip that output.</source>
      <translation>Los errores de validación necesitan una validación; elija una u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/map_run.py" />
      <source>No point is negative but the map falls to {lowest}; if that is impossible, set "{label}" to 0.</source>
      <translation>Ningún punto es negativo, pero el mapa baja hasta {lowest}; si eso es imposible, ponga 0 en «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/map_run.py" />
      <source>To save the quantile maps, choose an output for "{label}".</source>
      <translation>Para guardar los mapas de cuantiles, elija una salida para «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/map_run.py" />
      <source>{count} points of "{layer}"{subset}, on a grid of {columns} x {rows} cells</source>
      <translation>{count} puntos de «{layer}»{subset}, en una malla de {columns} x {rows} celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>Minimum curvature</source>
      <translation>Mínima curvatura</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>minimum curvature</source>
      <translation>mínima curvatura</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>minimum curvature, Briggs, tension, fault, geophysics, bathymetry, interpolate, grid, surface</source>
      <translation>mínima curvatura, Briggs, tensión, falla, geofísica, batimetría, interpolar, malla, superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>Makes the smoothest map that passes through the points, and can break it along faults.</source>
      <translation>Crea el mapa más suave que pasa por los puntos, y puede cortarlo a lo largo de fallas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>It suits gravity, magnetic and depth surveys, and survey lines. If the map swings too far between or beyond the points, add tension.</source>
      <translation>Es adecuada para levantamientos gravimétricos, magnéticos y batimétricos, y para datos en líneas. Si el mapa oscila demasiado entre los puntos o más allá de ellos, añada tensión.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>The whole grid is solved at once, over the map and all the points, so the result depends a little on the cell size and the extent. Points in the same cell are averaged.</source>
      <translation>Toda la malla se resuelve a la vez, sobre el mapa y todos los puntos, así que el resultado depende un poco del tamaño de celda y de la extensión. Los puntos de una misma celda se promedian.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>0 is the smoothest; 0.25 suits most surveys; 1 allows no peak or pit between the points.</source>
      <translation>0 es lo más suave; 0.25 sirve para la mayoría de los levantamientos; 1 no permite picos ni depresiones entre los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>Tension</source>
      <translation>Tensión</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/naturalneighbour.py" />
      <source>Natural neighbour</source>
      <translation>Vecino natural</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/naturalneighbour.py" />
      <source>natural neighbour</source>
      <translation>vecino natural</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/naturalneighbour.py" />
      <source>natural neighbour, neighbor, Sibson, Voronoi, Thiessen, interpolate, grid, surface</source>
      <translation>vecino natural, vecinos naturales, Sibson, Voronoi, Thiessen, interpolar, malla, superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/naturalneighbour.py" />
      <source>Makes a smooth map that passes through every point and never goes beyond their values.</source>
      <translation>Crea un mapa suave que pasa por todos los puntos y nunca rebasa sus valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/naturalneighbour.py" />
      <source>There is nothing to set, and it copes well with clustered points. Cells outside the convex hull of the points are left empty.</source>
      <translation>No hay nada que configurar y funciona bien con puntos agrupados. Las celdas fuera de la envolvente convexa de los puntos quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/nearest.py" />
      <source>nearest, neighbour, neighbor, thiessen, voronoi, polygons of influence, interpolate, grid, classes</source>
      <translation>vecino más cercano, más próximo, thiessen, voronoi, polígonos de influencia, interpolar, malla, clases</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/nearest.py" />
      <source>Makes a map in which each cell has the value of the nearest point.</source>
      <translation>Crea un mapa en el que cada celda tiene el valor del punto más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/nearest.py" />
      <source>It invents no new values, so it suits class codes and points that already lie on a grid.</source>
      <translation>No inventa valores nuevos, por lo que sirve para códigos de clase y para puntos que ya están en una malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Series of maps</source>
      <translation>Serie de mapas</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>series, batch, many fields, dates, campaigns, depths, groups, nutrients, analytes, interpolate</source>
      <translation>serie, lote, varios campos, fechas, campañas, profundidades, grupos, nutrientes, analitos, interpolar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Maps several fields at once, or one field for each date, depth or parcel, all on one grid.</source>
      <translation>Cartografía varios campos a la vez, o un campo para cada fecha, profundidad o parcela, todo en una misma malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Each map is made on its own, with the interpolator's default settings. One that fails is listed, and the others are still made. To let the dates borrow from one another, use Space-time kriging.</source>
      <translation>Cada mapa se hace por separado, con los ajustes predeterminados del interpolador. Si uno falla, se indica y los demás se hacen igualmente. Para que unas fechas se apoyen en otras, use Kriging espacio-temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Fields with the values</source>
      <translation>Campos con los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Make a map for each value of</source>
      <translation>Hacer un mapa por cada valor de</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>A date, a year, a depth or a parcel. Empty: one map for each field.</source>
      <translation>Una fecha, un año, una profundidad o una parcela. Vacío: un mapa por campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Interpolator</source>
      <translation>Interpolador</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Only kriging and automatic interpolation give a standard error, and use covariates.</source>
      <translation>Solo el kriging y la interpolación automática dan un error estándar y usan covariables.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>One band for each map. They load as a group.</source>
      <translation>Una banda por mapa. Se cargan como un grupo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>A row for each map, with its error and verdict.</source>
      <translation>Una fila por mapa, con su error y su veredicto.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Maps made</source>
      <translation>Mapas hechos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Maps that failed</source>
      <translation>Mapas que fallaron</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>Only kriging and automatic interpolation use covariates; choose one of those.</source>
      <translation>Solo el kriging y la interpolación automática usan covariables; elija uno de ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>No map was made.</source>
      <translation>No se hizo el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>None of the maps could be made. {name}: {cause}</source>
      <translation>No se pudo hacer ninguno de los mapas. {name}: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>summary</source>
      <translation>resumen</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>Choose the field that holds the values.</source>
      <translation>Elija el campo que contiene los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>One field of flags cannot serve several fields; write non-detects as "&lt;0.5", or map one field.</source>
      <translation>Un solo campo de marcas no sirve para varios campos; escriba los no detectados como «&lt;0.5», o cartografíe un solo campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>That would be {count} maps, and at most {most} can be made; group by a field with fewer values.</source>
      <translation>Serían {count} mapas, y se pueden hacer {most} como máximo; agrupe por un campo con menos valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Space-time kriging</source>
      <translation>Kriging espacio-temporal</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>space, time, kriging, monitoring, wells, stations, dates, gaps, seasonal, animation, temporal</source>
      <translation>espacio, tiempo, kriging, monitoreo, seguimiento, pozos, estaciones, fechas, huecos, estacional, animación, temporal</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Maps readings that were repeated at wells or stations, for each date, with standard errors.</source>
      <translation>Cartografía, para cada fecha, lecturas repetidas en pozos o estaciones, con sus errores estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>A well that was missed on one date borrows from its own other readings as well as from its neighbours. The layer needs a row for each reading. The maps load ready for the Temporal Controller.</source>
      <translation>Un pozo que no se midió en una fecha se apoya en sus otras lecturas y también en sus vecinos. La capa necesita una fila por lectura. Los mapas se cargan listos para el Controlador temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Concentrations and other skewed values map better with the transform Log.</source>
      <translation>Las concentraciones y otros valores asimétricos se cartografían mejor con la transformación logarítmica.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Empty: one is fitted. Each term is a sill, a shape in space and a shape in time, as in "1 nugget * constant + 4 spherical(900) * exponential(30)". For dates, ranges in time are in days.</source>
      <translation>Vacío: se ajusta uno. Cada término es una meseta, una forma en el espacio y otra en el tiempo, como en «1 nugget * constant + 4 spherical(900) * exponential(30)». Con fechas, los alcances en el tiempo van en días.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Field with the dates</source>
      <translation>Campo con las fechas</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Dates, text that holds dates, or numbers such as years.</source>
      <translation>Fechas, texto con fechas o números, como los años.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Dates to map</source>
      <translation>Fechas que cartografiar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Such as 2024-03-01; 2024-09-01. Empty: those that were sampled, or up to 60 at a round step.</source>
      <translation>Por ejemplo, 2024-03-01; 2024-09-01. Vacío: las muestreadas, o hasta 60 con un paso redondo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Variogram model</source>
      <translation>Modelo de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Estimate at these points too, each at its own date. Choose an output for them below.</source>
      <translation>Estimar también en estos puntos, cada uno en su propia fecha. Elija abajo una salida para ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Field with the targets' dates</source>
      <translation>Campo con las fechas de los objetivos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>One band for each date. They load as a group.</source>
      <translation>Una banda por fecha. Se cargan como un grupo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Root mean squared error in gaps</source>
      <translation>Raíz del error cuadrático medio en los huecos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>space-time kriging</source>
      <translation>kriging espacio-temporal</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>Give from 1 to {most} times in "{label}", or leave it empty.</source>
      <translation>Indique de 1 a {most} momentos en «{label}», o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>{count} time lies outside the readings, which run from {first} to {last}; no trend is carried there.</source>
      <translation>{count} momento queda fuera de las lecturas, que van de {first} a {last}; allí no se prolonga ninguna tendencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>{count} times lie outside the readings, which run from {first} to {last}; no trend is carried there.</source>
      <translation>{count} momentos quedan fuera de las lecturas, que van de {first} a {last}; allí no se prolonga ninguna tendencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>The times of the points and of the targets must both be dates, or both be numbers.</source>
      <translation>Los momentos de los puntos y los de los objetivos deben ser ambos fechas, o ambos números.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>days</source>
      <translation>días</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Spline</source>
      <translation>Spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>spline</source>
      <translation>spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>spline, thin plate, TPS, radial basis, RBF, tension, multiquadric, B-spline, interpolate, grid</source>
      <translation>spline, placa delgada, TPS, base radial, RBF, tensión, multicuádrica, B-spline, interpolar, malla</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Makes a smooth map, like a flexible sheet bent through or near the points.</source>
      <translation>Crea un mapa suave, como una lámina flexible que pasa por los puntos o cerca de ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>It suits values that change gently, such as a water table. It may go beyond the points' values, most of all far from them; the tension kernel does so least.</source>
      <translation>Es adecuado para valores que cambian poco a poco, como un nivel freático. Puede rebasar los valores de los puntos, sobre todo lejos de ellos; el núcleo de tensión es el que menos lo hace.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Leave the search empty for a map without seams, from any number of points. With a search or barriers, each cell gets its own spline, and small steps show where the points in use change.</source>
      <translation>Deje vacía la búsqueda para obtener un mapa sin saltos, con cualquier número de puntos. Con búsqueda o barreras, cada celda tiene su propio spline y aparecen pequeños escalones donde cambian los puntos usados.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Thin plate</source>
      <translation>Placa delgada</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Biharmonic</source>
      <translation>Biarmónico</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Regularised</source>
      <translation>Regularizado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Multiquadric</source>
      <translation>Multicuádrico</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>B-spline</source>
      <translation>B-spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Kernel</source>
      <translation>Núcleo</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>How the sheet bends. Thin plate suits most data.</source>
      <translation>Cómo se dobla la lámina. La placa delgada sirve para la mayoría de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Smoothing</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>0 passes through every point; 1 smooths a little, 1000 a lot. Empty: by cross-validation.</source>
      <translation>0 pasa por todos los puntos; 1 suaviza un poco y 1000, mucho. Vacío: por validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Length of the spline</source>
      <translation>Longitud del spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>A longer one makes the tension, regularised and multiquadric kernels stiffer. In the units of the points' CRS, or in metres if it is geographic. Empty: from the points' spacing.</source>
      <translation>Una longitud mayor hace más rígidos los núcleos de tensión, regularizado y multicuádrico. En las unidades del SRC de los puntos, o en metros si es geográfico. Vacío: según la separación de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Inner knots of the B-spline</source>
      <translation>Nudos interiores del B-spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Along the longer side. 0 gives one Bezier patch. Empty: chosen from the size of the layer.</source>
      <translation>A lo largo del lado mayor. 0 da un solo parche de Bézier. Vacío: se elige según el tamaño de la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Smoothing chosen by cross-validation: {smoothing}.</source>
      <translation>Suavizado elegido por validación cruzada: {smoothing}.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Triangulation (TIN)</source>
      <translation>Triangulación (TIN)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>triangulation</source>
      <translation>triangulación</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>TIN, triangulation, Delaunay, linear, cubic, Clough-Tocher, terrain, interpolate, grid, surface</source>
      <translation>TIN, triangulación, Delaunay, lineal, cúbica, Clough-Tocher, terreno, interpolar, malla, superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Joins the points into triangles, and makes a map that passes through every point.</source>
      <translation>Une los puntos en triángulos y crea un mapa que pasa por todos ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>It suits dense, accurate points, such as a topographic survey. Cells outside the triangles are left empty. For a corridor or a concave survey, limit the length of the triangles' sides.</source>
      <translation>Es adecuada para puntos densos y exactos, como los de un levantamiento topográfico. Las celdas fuera de los triángulos quedan vacías. Para un corredor o un levantamiento cóncavo, limite la longitud de los lados de los triángulos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Linear gives flat facets. Cubic is smooth, and may go beyond the points' values.</source>
      <translation>El método lineal da caras planas. El cúbico es suave y puede rebasar los valores de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Cubic (Clough-Tocher)</source>
      <translation>Cúbico (Clough-Tocher)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Longest side of a triangle</source>
      <translation>Lado máximo de un triángulo</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>In the units of the points' CRS, or in metres if it is geographic. Empty: no limit.</source>
      <translation>En las unidades del SRC de los puntos, o en metros si es geográfico. Vacío: sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Polygons whose Z is the value, with the fields value_1, value_2, value_3 and max_edge.</source>
      <translation>Polígonos cuya Z es el valor, con los campos value_1, value_2, value_3 y max_edge.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Triangles</source>
      <translation>Triángulos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>triangles</source>
      <translation>triángulos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Trend surface</source>
      <translation>Superficie de tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>trend</source>
      <translation>tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>trend, polynomial, regression, regional, residual, anomaly, fourier, local, loess, interpolate</source>
      <translation>tendencia, polinomio, regresión, regional, residuo, anomalía, fourier, local, loess, interpolar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Fits a smooth polynomial to the points, to separate a regional trend from local anomalies.</source>
      <translation>Ajusta un polinomio suave a los puntos, para separar la tendencia regional de las anomalías locales.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>The report gives the coefficients, and tests whether each degree is worth adding. A local trend fits a polynomial around each cell instead, and follows the data more closely. High degrees swing widely away from the points.</source>
      <translation>El informe da los coeficientes y comprueba si vale la pena añadir cada grado. Una tendencia local, en cambio, ajusta un polinomio alrededor de cada celda y sigue los datos más de cerca. Los grados altos oscilan mucho lejos de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>1 is a tilted plane, 2 a dome, basin or saddle; each further degree allows one more bend.</source>
      <translation>1 es un plano inclinado; 2, un domo, una cubeta o una silla; cada grado adicional permite una curva más.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Fit to the points that the search finds around each cell, the nearest counting most.</source>
      <translation>Ajusta a los puntos que la búsqueda encuentra alrededor de cada celda, con más peso para los más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Adds waves to a global trend: the fundamental one and its overtones, up to this order.</source>
      <translation>Añade ondas a una tendencia global: la fundamental y sus armónicos, hasta este orden.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Of the fundamental wave, along x and y. Empty: the extent of the points.</source>
      <translation>De la onda fundamental, en x y en y. Vacío: la extensión de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Degree</source>
      <translation>Grado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Local trend</source>
      <translation>Tendencia local</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Harmonics</source>
      <translation>Armónicos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Wavelength</source>
      <translation>Longitud de onda</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>The points' values minus the trend, interpolated by inverse distance.</source>
      <translation>Los valores de los puntos menos la tendencia, interpolados por distancia inversa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Anomaly</source>
      <translation>Anomalía</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Share of the variance in the global trend (R²)</source>
      <translation>Proporción de la varianza en la tendencia global (R²)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>A global trend uses every point; the search and barriers apply to a local trend and the anomaly.</source>
      <translation>Una tendencia global usa todos los puntos; la búsqueda y las barreras se aplican a la tendencia local y a la anomalía.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>The wavelength was not used; set the number of harmonics too.</source>
      <translation>No se usó la longitud de onda; indique también el número de armónicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>anomaly</source>
      <translation>anomalía</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Numbers, or text that holds numbers. Empty: the Z of each point.</source>
      <translation>Números, o texto que contiene números. Vacío: la Z de cada punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>A number that stands for no data, such as -9999. Points that hold it are left out.</source>
      <translation>Un número que indica que no hay dato, como -9999. Se excluyen los puntos que lo tienen.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Value that means missing</source>
      <translation>Valor que significa sin dato</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Non-detects</source>
      <translation>Valores no detectados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>How to treat results such as "&lt;0.5", "ND" and "&gt;200". Modelled, each is known only by its limit.</source>
      <translation>Cómo tratar resultados como «&lt;0.5», «ND» y «&gt;200». Al modelarlos, de cada uno solo se conoce su límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Model them</source>
      <translation>Modelarlos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Half the limit</source>
      <translation>La mitad del límite</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The limit</source>
      <translation>El límite</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Zero</source>
      <translation>Cero</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Leave out</source>
      <translation>Omitirlos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Field that flags non-detects</source>
      <translation>Campo que marca los no detectados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Where it holds "&lt;", "U" or "ND", the value is the detection limit.</source>
      <translation>Donde contiene «&lt;», «U» o «ND», el valor es el límite de detección.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Limit of non-detects that state none</source>
      <translation>Límite de los no detectados que no lo indican</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>For "ND" or "BDL" with no number. Empty: the lowest limit stated in the field.</source>
      <translation>Para «ND» o «&lt;LD» sin número. Vacío: el límite más bajo indicado en el campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Points at the same place</source>
      <translation>Puntos en la misma ubicación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>How the values of points that share a place become one.</source>
      <translation>Cómo se reducen a uno los valores de los puntos que comparten ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Stop with an error</source>
      <translation>Detener con un error</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Lines with values</source>
      <translation>Líneas con valores</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Contours, breaklines or a shoreline that count beside the points. Polygons give their outlines.</source>
      <translation>Curvas de nivel, líneas de quiebre o una orilla que cuentan junto con los puntos. De los polígonos se toma el borde.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Field with the lines' values</source>
      <translation>Campo con los valores de las líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Empty: their Z.</source>
      <translation>Vacío: su Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Fixed value of the lines</source>
      <translation>Valor fijo de las líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>One value for them all, such as depth 0 along a shore.</source>
      <translation>Un mismo valor para todas, como la profundidad 0 a lo largo de una orilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cycle of angles</source>
      <translation>Ciclo de los ángulos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>360 for directions such as the wind's, or 180 for axes such as a strike. Empty: the values are no angles.</source>
      <translation>360 para direcciones como la del viento, o 180 para ejes como un rumbo. Vacío: los valores no son ángulos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Raster data type</source>
      <translation>Tipo de datos del ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Float32 keeps 7 significant digits. Float64 keeps 15, in a file twice as large.</source>
      <translation>Float32 conserva 7 cifras significativas. Float64 conserva 15, en un archivo el doble de grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The number that marks the empty cells of a raster. Empty: NaN, which some tools take for a value.</source>
      <translation>El número que marca las celdas vacías de un ráster. Vacío: NaN, que algunas herramientas toman por un valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Nodata value</source>
      <translation>Valor de las celdas sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Transform</source>
      <translation>Transformación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Empty: the most likely one, from 0 to 2.</source>
      <translation>Vacío: el valor más verosímil, de 0 a 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>In the units of the output's CRS: degrees if it is geographic. Empty: about {count} cells along the map.</source>
      <translation>En las unidades del SRC de salida: grados si es geográfico. Vacío: unas {count} celdas a lo largo del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The area to map. Empty: the bounds of the mask or of the points. Points outside it still count.</source>
      <translation>El área del mapa. Vacío: los límites de la máscara o de los puntos. Los puntos que quedan fuera también cuentan.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Only cells whose centre is inside these polygons are computed.</source>
      <translation>Solo se calculan las celdas cuyo centro está dentro de estos polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Map outside the mask instead</source>
      <translation>Invertir la máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Leave the polygons empty, as for lakes.</source>
      <translation>Deja vacíos los polígonos, por ejemplo si son lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Greatest distance from a point</source>
      <translation>Distancia máxima a un punto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cells farther than this from every point are left empty. In the units of the points' CRS, or in metres if it is geographic. Empty: no limit.</source>
      <translation>Las celdas que estén más lejos de todos los puntos quedan vacías. En las unidades del SRC de los puntos, o en metros si es geográfico. Vacío: sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Output CRS</source>
      <translation>SRC de salida</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Empty: that of the points. Ranges and radii stay in the points' units.</source>
      <translation>Vacío: el de los puntos. Los alcances y los radios siguen en las unidades de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Copy the grid of this raster</source>
      <translation>Copiar la malla de este ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The map gets this raster's CRS, extent and cells.</source>
      <translation>El mapa toma el SRC, la extensión y las celdas de este ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Lowest allowed estimate</source>
      <translation>Estimación mínima permitida</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Lower estimates are raised to this, such as 0 for a concentration.</source>
      <translation>Las estimaciones menores se suben a este valor, como 0 para una concentración.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Highest allowed estimate</source>
      <translation>Estimación máxima permitida</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Higher estimates are lowered to this, such as 100 for a percentage.</source>
      <translation>Las estimaciones mayores se bajan a este valor, como 100 para un porcentaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Validation</source>
      <translation>Validación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Points are hidden and estimated from the rest: one at a time, in random groups, in whole areas, or from as far off as the map's cells are. The verdict always rests on the last.</source>
      <translation>Se ocultan puntos y se estiman a partir del resto: de uno en uno, en grupos aleatorios, por áreas enteras o desde tan lejos como quedan las celdas del mapa. El veredicto se basa siempre en esto último.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Leave-one-out</source>
      <translation>Dejando uno fuera</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>K-fold</source>
      <translation>K grupos (k-fold)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Spatial blocks</source>
      <translation>Bloques espaciales</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Like the map</source>
      <translation>Como el mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Folds</source>
      <translation>Grupos de validación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The number of groups for k-fold and spatial blocks.</source>
      <translation>El número de grupos al validar por k grupos o por bloques espaciales.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The points, with the fields observed, estimate, error, std_error, z_score and outlier.</source>
      <translation>Los puntos, con los campos observed, estimate, error, std_error, z_score y outlier.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Validation errors</source>
      <translation>Errores de validación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Standard error</source>
      <translation>Error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>How far off each estimate typically is, in the data's units.</source>
      <translation>Cuánto suele desviarse cada estimación, en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Root mean squared error (RMSE)</source>
      <translation>Raíz del error cuadrático medio (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Mean absolute error (MAE)</source>
      <translation>Error absoluto medio (MAE)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Mean error (bias)</source>
      <translation>Error medio (sesgo)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Root mean squared error of the map</source>
      <translation>Raíz del error cuadrático medio del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Empty: one is fitted. For example "0.06 nugget + 0.6 spherical(900)", or with anisotropy "0.6 exponential(900, minor=360, azimuth=35)". Ranges are practical ranges, in the units of the points' CRS, or in metres if it is geographic.</source>
      <translation>Vacío: se ajusta uno. Por ejemplo, «0.06 nugget + 0.6 spherical(900)» o, con anisotropía, «0.6 exponential(900, minor=360, azimuth=35)». Los alcances son alcances prácticos, en las unidades del SRC de los puntos, o en metros si es geográfico.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>One HTML page that opens in any browser, with no connection.</source>
      <translation>Una página HTML que se abre en cualquier navegador, sin conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>The same seed repeats the same random choices.</source>
      <translation>La misma semilla repite las mismas elecciones aleatorias.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>How many processor cores to use. Empty: as set in QGIS's options. It does not change the result.</source>
      <translation>Cuántos núcleos del procesador usar. Vacío: según las opciones de QGIS. No cambia el resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>A Dask cluster that you trust, as in tcp://host:8786. Empty: compute on this computer.</source>
      <translation>Un clúster de Dask de su confianza, como en tcp://host:8786. Vacío: se calcula en este equipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>The measurements: points, or any other layer or table.</source>
      <translation>Las mediciones: puntos, o cualquier otra capa o tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Or a raster</source>
      <translation>O un ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Its cells are the values; leave the layer empty.</source>
      <translation>Sus celdas son los valores; deje vacía la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>The band of the raster to read.</source>
      <translation>La banda del ráster que se lee.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Field that names each point</source>
      <translation>Campo que nombra cada punto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Number of classes</source>
      <translation>Número de clases</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Empty: chosen from the data.</source>
      <translation>Vacío: se elige según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Class width</source>
      <translation>Ancho de clase</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Classes end on multiples of this.</source>
      <translation>Las clases terminan en múltiplos de este valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Separated by semicolons or spaces. A class holds its upper limit; end classes are added if needed.</source>
      <translation>Separados por punto y coma o espacios. Cada clase incluye su límite superior; si hace falta, se añaden clases en los extremos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Quantiles</source>
      <translation>Cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Probabilities from 0 to 1, such as: 0.05; 0.95</source>
      <translation>Probabilidades de 0 a 1, como: 0.05; 0.95</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Tables</source>
      <translation>Tablas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>A name, or a position from 1. Empty: found by its name, in English or Spanish.</source>
      <translation>Un nombre, o una posición contada desde 1. Vacío: se busca por su nombre, en inglés o en español.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Its kind is told by its content.</source>
      <translation>Su tipo se reconoce por el contenido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Empty: the one that the file names, if any.</source>
      <translation>Vacío: el que indique el archivo, si indica alguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Column of x or longitude</source>
      <translation>Columna de x o longitud</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Column of y or latitude</source>
      <translation>Columna de y o latitud</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Column of z</source>
      <translation>Columna de z</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>The height, by name or position. Empty: a column named "z", if any.</source>
      <translation>La cota, por nombre o posición. Vacío: la columna llamada «z», si la hay.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>A number that stands for no data, such as -9999. Cells that hold it are left empty.</source>
      <translation>Un número que indica que no hay dato, como -9999. Las celdas que lo tienen quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Sheet or MATLAB variable</source>
      <translation>Hoja o variable de MATLAB</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Its name, or a sheet's position from 1. Empty: the one that holds the coordinates.</source>
      <translation>Su nombre, o la posición de la hoja contada desde 1. Vacío: la que contiene las coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>What stands between the values of a text file.</source>
      <translation>Lo que separa los valores en un archivo de texto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Semicolon</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Tab</source>
      <translation>Tabulador</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Spaces</source>
      <translation>Espacios</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Vertical bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Decimal mark</source>
      <translation>Signo decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Settles numbers such as 1,234, whose mark may separate decimals or thousands.</source>
      <translation>Resuelve números como 1,234, cuyo signo puede separar decimales o miles.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Decimal point</source>
      <translation>Punto decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Decimal comma</source>
      <translation>Coma decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Such as windows-1250 or cp850. Empty: Unicode, or else Windows-1252.</source>
      <translation>Como windows-1250 o cp850. Vacío: Unicode o, si no lo es, Windows-1252.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Lines to skip</source>
      <translation>Líneas que omitir</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Lines at the top to ignore. Titles and notes are normally recognised without this.</source>
      <translation>Líneas iniciales que se ignoran. Los títulos y las notas suelen reconocerse sin indicarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Exported file</source>
      <translation>Archivo exportado</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Text files</source>
      <translation>Archivos de texto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Written in a GEO-EAS file where there is no value. Empty: -999, or a lower one if the data reach it.</source>
      <translation>Se escribe en un archivo GEO-EAS donde no hay valor. Vacío: -999, o uno menor si los datos llegan a él.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Plain text in UTF-8, with every digit of the numbers.</source>
      <translation>Texto sin formato en UTF-8, con todos los dígitos de los números.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>No file to write is given; choose one.</source>
      <translation>No se indicó en qué archivo escribir; elija uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The model's anisotropy was not used: an azimuth has no one meaning over so much of the globe.</source>
      <translation>No se usó la anisotropía del modelo: un azimut no tiene un sentido único en una parte tan grande del globo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>For skewed data, such as concentrations. The model and the mean then describe the transformed values; the map and its standard error are still in the data's units.</source>
      <translation>Para datos asimétricos, como concentraciones. El modelo y la media describen entonces los valores transformados; el mapa y su error estándar siguen en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Rasters that the values follow, such as elevation, in any CRS and resolution. The first band is read.</source>
      <translation>Rásteres a los que siguen los valores, como la elevación, en cualquier SRC y resolución. Se lee la primera banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Covariates (external drift)</source>
      <translation>Covariables (deriva externa)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Each coefficient is a matrix of direct and cross terms, the primary variable first, as in "[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, 0.48] spherical(900)".</source>
      <translation>Cada coeficiente es una matriz de términos directos y cruzados, con la variable primaria en primer lugar, como en «[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, 0.48] spherical(900)».</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Known means</source>
      <translation>Medias conocidas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The primary variable's, then each secondary's, separated by semicolons. Empty: those of the points.</source>
      <translation>La de la variable primaria y luego la de cada secundaria, separadas por punto y coma. Vacío: las de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Type of cokriging</source>
      <translation>Tipo de cokriging</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Ordinary needs no means. Simple relies on them fully. Standardized relies only on their differences, and gives the secondaries more weight than ordinary does.</source>
      <translation>El ordinario no necesita las medias. El simple depende por completo de ellas. El estandarizado depende solo de sus diferencias y da a las secundarias más peso que el ordinario.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Ordinary</source>
      <translation>Ordinario</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Simple</source>
      <translation>Simple</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Standardized</source>
      <translation>Estandarizado</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Of the variable with each raster, separated by semicolons. Empty: those at the points.</source>
      <translation>De la variable con cada ráster, separadas por punto y coma. Vacío: las observadas en los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Take each raster's mean and variance from all its cells</source>
      <translation>Tomar la media y la varianza de cada ráster de todas sus celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>For collocated cokriging. If off, they are those of its values at the points.</source>
      <translation>Para el cokriging colocalizado. Si no se marca, son las de sus valores en los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>What the values vary around. An unknown constant suits most data.</source>
      <translation>Aquello en torno a lo que varían los valores. Una constante desconocida sirve para la mayoría de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Unknown constant (ordinary kriging)</source>
      <translation>Constante desconocida (kriging ordinario)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Known mean (simple kriging)</source>
      <translation>Media conocida (kriging simple)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Linear (universal kriging)</source>
      <translation>Lineal (kriging universal)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Quadratic (universal kriging)</source>
      <translation>Cuadrática (kriging universal)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Known mean</source>
      <translation>Media conocida</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The mean for simple kriging. Empty: the declustered mean of the points.</source>
      <translation>La media para el kriging simple. Vacío: la media desagrupada de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Estimate the mean over each cell (block kriging)</source>
      <translation>Estimar la media de cada celda (kriging de bloques)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>A mean is smoother than the value at the centre, and has a smaller standard error.</source>
      <translation>Una media es más suave que el valor del centro y tiene un error estándar menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Block size</source>
      <translation>Tamaño de bloque</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Estimate the mean over a square this wide around each cell or target point instead, in the units of the ranges.</source>
      <translation>Estima, en cambio, la media de un cuadrado de este lado en torno a cada celda o punto objetivo, en las unidades de los alcances.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Measurement error</source>
      <translation>Error de medición</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Its standard deviation, in the data's units. The map then smooths it out, and need not pass through the points.</source>
      <translation>Su desviación estándar, en las unidades de los datos. El mapa lo suaviza y ya no tiene por qué pasar por los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Field with each point's measurement error</source>
      <translation>Campo con el error de medición de cada punto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Standard deviations. Where it is empty the figure above is used, or else the point is left out.</source>
      <translation>Desviaciones estándar. Donde está vacío se usa la cifra anterior; si no la hay, se excluye el punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Allowance for the model's uncertainty</source>
      <translation>Margen por la incertidumbre del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>A factor for the standard error and an extra error, as in 1.2; 0.05. Empty: worked out for a model that is fitted to 100 points or fewer, and none for a typed one.</source>
      <translation>Un factor para el error estándar y un error adicional, como en 1.2; 0.05. Vacío: se calcula para un modelo ajustado a 100 puntos o menos, y no hay ninguno para un modelo escrito.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The errors allow for the uncertainty of the fitted model. If you type that model, set "{label}" to {allowance} to get the same ones.</source>
      <translation>Los errores tienen en cuenta la incertidumbre del modelo ajustado. Si escribe ese modelo, ponga {allowance} en «{label}» para obtener los mismos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Spread out the normal scores of many zeros</source>
      <translation>Repartir las puntuaciones normales de muchos ceros</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>When a tenth of the points or more share the lowest or the highest value. If off, they all get one score, and the map's mean is wrong.</source>
      <translation>Cuando una décima parte de los puntos o más comparte el valor más bajo o el más alto. Si se desactiva, todos reciben una misma puntuación y la media del mapa es incorrecta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Rasters that the values may follow, such as elevation, in any CRS. They are used where they help.</source>
      <translation>Rásteres a los que pueden seguir los valores, como la elevación, en cualquier SRC. Se usan si ayudan.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Covariates</source>
      <translation>Covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Class covariates</source>
      <translation>Covariables de clases</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>If off, only the first band of each covariate is read.</source>
      <translation>Si no se marca, solo se lee la primera banda de cada covariable.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Use every band of the covariates</source>
      <translation>Usar todas las bandas de las covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>For polygons: its name, or several separated by semicolons. Empty: the layer's only field.</source>
      <translation>Para polígonos: su nombre, o varios separados por punto y coma. Vacío: el único campo de la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Maps of soils, geology or land use, as rasters of codes or as polygons, in any CRS.</source>
      <translation>Mapas de suelos, geología o uso del suelo, como rásteres de códigos o como polígonos, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Field with the classes</source>
      <translation>Campo con las clases</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Ranking</source>
      <translation>Clasificación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>A row a method, with its errors and its time.</source>
      <translation>Una fila por método, con sus errores y su tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Faults or shorelines, as lines or polygons in any CRS. A point has no influence across them.</source>
      <translation>Fallas o líneas de costa, como líneas o polígonos en cualquier SRC. Un punto no influye al otro lado de ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Polygons of the water or of the land, or faults as lines, in any CRS. Influence flows around them. The water is the side where most points lie.</source>
      <translation>Polígonos del agua o de la tierra, o fallas como líneas, en cualquier SRC. La influencia los rodea. El agua es el lado donde está la mayoría de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Maximum points in each estimate</source>
      <translation>Máximo de puntos en cada estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The nearest this many are used; 0: all. Empty: all for most kriging, or else a number that suits the survey.</source>
      <translation>Se usa este número de puntos más cercanos; 0: todos. Vacío: todos en casi cualquier kriging, o si no, un número adecuado al muestreo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Minimum points in each estimate</source>
      <translation>Mínimo de puntos en cada estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>A cell with fewer points within the search is left empty.</source>
      <translation>Una celda con menos puntos dentro de la búsqueda queda vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search sectors</source>
      <translation>Sectores de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>4 for quadrants, 8 for octants. Each gives an equal share of the points, which evens out clusters.</source>
      <translation>4 para cuadrantes, 8 para octantes. Cada uno aporta igual parte de los puntos, lo que compensa los agrupamientos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Maximum empty sectors</source>
      <translation>Máximo de sectores vacíos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>A cell with more sectors that hold no point is left empty. Empty: no limit.</source>
      <translation>Una celda con más sectores sin puntos queda vacía. Vacío: sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Grow the radius until the search is full</source>
      <translation>Ampliar el radio hasta completar la búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The radius is then only a start. Where a sector cannot fill, the others make up the total.</source>
      <translation>El radio es entonces solo el inicial. Si un sector no se llena, los demás completan el total.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Rank points by</source>
      <translation>Ordenar los puntos por</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Which points are kept when there are too many. A method without a variogram fits one for this.</source>
      <translation>Qué puntos se conservan cuando hay demasiados. Un método sin variograma ajusta uno para esto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Makes the search an ellipse. Empty: a circle, or the shape of the variogram model's anisotropy.</source>
      <translation>Convierte la búsqueda en una elipse. Vacío: un círculo, o la forma de la anisotropía del modelo de variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Of the ellipse's main radius and the first sector's edge, in degrees clockwise from north.</source>
      <translation>Del radio principal de la elipse y del borde del primer sector, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search radius</source>
      <translation>Radio de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Minor search radius</source>
      <translation>Radio menor de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search azimuth</source>
      <translation>Azimut de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Vertical search radius</source>
      <translation>Radio vertical de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Makes the search an ellipsoid.</source>
      <translation>Convierte la búsqueda en un elipsoide.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search dip</source>
      <translation>Inclinación de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Of the main radius, in degrees above the horizontal.</source>
      <translation>Del radio principal, en grados sobre la horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search roll</source>
      <translation>Giro de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The ellipsoid's turn about its main radius, in degrees.</source>
      <translation>El giro del elipsoide en torno a su radio principal, en grados.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The limit on empty sectors was not used; set the number of sectors too.</source>
      <translation>No se usó el límite de sectores vacíos; indique también el número de sectores.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The direction of the search was not used; give a minor radius or sectors too.</source>
      <translation>No se usó la dirección de la búsqueda; indique también un radio menor o sectores.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The measurements, in any CRS: points, or drill cores for a 3D grid.</source>
      <translation>Las mediciones, en cualquier SRC: puntos, o testigos de sondaje para una malla 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Limits in the data's units, separated by semicolons or spaces, such as: 200; 500.</source>
      <translation>Límites en las unidades de los datos, separados por punto y coma o espacios, como: 200; 500.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Probabilities between 0 and 1, for the quantile maps. Empty: 0.05; 0.5; 0.95.</source>
      <translation>Probabilidades entre 0 y 1, para los mapas de cuantiles. Vacío: 0.05; 0.5; 0.95.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Quantile maps</source>
      <translation>Mapas de cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>One band for each quantile.</source>
      <translation>Una banda por cuantil.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The values are classes</source>
      <translation>Los valores son clases</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>For codes such as soil types. A field of names is always taken as classes.</source>
      <translation>Para códigos, como tipos de suelo. Un campo de nombres siempre se toma como clases.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>One indicator model for all</source>
      <translation>Un solo modelo para todos los indicadores</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Fit only the median's or the commonest class's. It is quicker, and steadier with few points.</source>
      <translation>Ajusta solo el de la mediana o el de la clase más frecuente. Es más rápido, y más estable con pocos puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Crowded points count less in the histogram.</source>
      <translation>Los puntos agrupados cuentan menos en el histograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>In the units of the points' CRS, or in metres if it is geographic. Empty: the spacing of the points.</source>
      <translation>En las unidades del SRC de los puntos, o en metros si es geográfico. Vacío: la separación de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Lowest possible value</source>
      <translation>Valor mínimo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The histogram's lower tail reaches this far. Empty: a little way below the lowest point, but not across 0.</source>
      <translation>La cola inferior del histograma llega hasta aquí. Vacío: algo por debajo del punto más bajo, pero sin cruzar el 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Highest possible value</source>
      <translation>Valor máximo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The histogram's upper tail reaches this far. Empty: a little way above the highest point.</source>
      <translation>La cola superior del histograma llega hasta aquí. Vacío: algo por encima del punto más alto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Estimate at these points too, such as planned wells. Choose an output for them below.</source>
      <translation>Estima también en estos puntos, como pozos previstos. Elija más abajo una salida para ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Spherical</source>
      <translation>Esférico</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Gaussian</source>
      <translation>Gaussiano</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Matérn</source>
      <translation>Matérn</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Hole effect</source>
      <translation>Efecto agujero</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Bounded linear</source>
      <translation>Lineal con meseta</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>De Wijs</source>
      <translation>De Wijs</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Pure nugget</source>
      <translation>Efecto pepita puro</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>For skewed values. The model then describes the transformed ones: krige with the same transform.</source>
      <translation>Para valores asimétricos. El modelo describe entonces los transformados: use la misma transformación en el kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Other fields, for cross variograms</source>
      <translation>Otros campos, para variogramas cruzados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>A cross variogram uses the points that have both values.</source>
      <translation>Un variograma cruzado usa los puntos que tienen ambos valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Trend to remove</source>
      <translation>Tendencia que eliminar</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>A polynomial of the coordinates, fitted by least squares. Krige with the same trend.</source>
      <translation>Un polinomio de las coordenadas, ajustado por mínimos cuadrados. Use la misma tendencia en el kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Quadratic</source>
      <translation>Cuadrática</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Robust form</source>
      <translation>Estimador robusto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Cressie and Hawkins's estimate, which outliers sway less.</source>
      <translation>El estimador de Cressie y Hawkins, menos sensible a los valores atípicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>3D, with the points' Z</source>
      <translation>3D, con la Z de los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Heights must be in the same units as distances.</source>
      <translation>Las cotas deben estar en las mismas unidades que las distancias.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>3D, with heights from this field</source>
      <translation>3D, con las cotas de este campo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Used instead of the points' Z.</source>
      <translation>Se usa en lugar de la Z de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Raster, instead of points</source>
      <translation>Ráster, en lugar de puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Leave the points empty to use it.</source>
      <translation>Para usarlo, deje vacíos los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The band with the values.</source>
      <translation>La banda con los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Other bands, for cross variograms</source>
      <translation>Otras bandas, para variogramas cruzados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Their numbers, as in 2; 3.</source>
      <translation>Sus números, como en 2; 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Past about this many, a random sample of the pairs is used. 0: always all of them.</source>
      <translation>Por encima de esta cantidad, más o menos, se usa una muestra aleatoria de los pares. 0: siempre todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Most pairs, in millions</source>
      <translation>Máximo de pares, en millones</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Number of lags</source>
      <translation>Número de pasos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>In 3D: degrees up from the horizontal, one for each azimuth. With no azimuths, type 0; 90.</source>
      <translation>En 3D: grados sobre la horizontal, uno por azimut. Sin azimuts, escriba 0; 90.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Azimuths</source>
      <translation>Azimuts</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Dips</source>
      <translation>Inclinaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Give as many dips as azimuths, or one dip for all.</source>
      <translation>Indique tantas inclinaciones como azimuts, o una sola para todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The azimuth was read as {azimuth}°; separate several with semicolons.</source>
      <translation>El azimut se leyó como {azimuth}°; si son varios, sepárelos con punto y coma.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Pairs / distance²</source>
      <translation>Pares / distancia²</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Pairs / model²</source>
      <translation>Pares / modelo²</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Equal</source>
      <translation>Iguales</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Model shape</source>
      <translation>Forma del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Automatic tries the usual shapes and keeps the closest.</source>
      <translation>«Automático» prueba las formas habituales y conserva la que mejor se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Starting model</source>
      <translation>Modelo inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Its structures are fitted instead of the shape above, as in "0.06 nugget + 0.6 spherical(900)".</source>
      <translation>Se ajustan sus estructuras en lugar de la forma anterior, como en «0.06 nugget + 0.6 spherical(900)».</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Fit the model</source>
      <translation>Ajustar el modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Untick to draw and score the starting model as it is.</source>
      <translation>Desmárquelo para dibujar y evaluar el modelo inicial tal como está.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Values to hold fixed</source>
      <translation>Valores que mantener fijos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Names of values in the starting model, as in: nugget; range; azimuth. range_2 is that of the second structure after the nugget.</source>
      <translation>Nombres de valores del modelo inicial, como en: nugget; range; azimuth. range_2 es el alcance de la segunda estructura tras el efecto pepita.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Nested structures</source>
      <translation>Estructuras anidadas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>How many of the shape, each with its own range.</source>
      <translation>Cuántas de esa forma, cada una con su propio alcance.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>With a nugget</source>
      <translation>Con efecto pepita</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Untick to make the model start from 0.</source>
      <translation>Desmárquelo para que el modelo parta de 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>It needs several directions. Automatic keeps a starting model's, or adds it where it is clear.</source>
      <translation>Necesita varias direcciones. «Automático» conserva la del modelo inicial, o la añade si es clara.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Always</source>
      <translation>Siempre</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The first two favour short lags, which matter most.</source>
      <translation>Los dos primeros favorecen las distancias cortas, que son las que más importan.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Weighted sum of squares</source>
      <translation>Suma ponderada de cuadrados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Nugget</source>
      <translation>Efecto pepita</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Sill</source>
      <translation>Meseta</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The starting model gives the structures, so the choices of shape and nugget were not used.</source>
      <translation>El modelo inicial da las estructuras, así que no se usaron las opciones de forma y de efecto pepita.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Its variables are, in order: {names}.</source>
      <translation>Sus variables son, en orden: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>For points. Empty: the Z of their geometry.</source>
      <translation>Para puntos. Vacío: la Z de su geometría.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Field with the targets' heights</source>
      <translation>Campo con las cotas de los objetivos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Cell height</source>
      <translation>Altura de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Bottom of the grid</source>
      <translation>Base de la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Empty: the lowest sample.</source>
      <translation>Vacío: la muestra más baja.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Top of the grid</source>
      <translation>Techo de la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>It is raised to a whole number of levels. Empty: the highest sample.</source>
      <translation>Se eleva hasta un número entero de niveles. Vacío: la muestra más alta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>The thickness of each level. Give it to work in 3D with points; drill cores always do.</source>
      <translation>El espesor de cada nivel. Indíquelo para trabajar en 3D con puntos; con testigos siempre se trabaja en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/barriers.py" />
      <source>{count} barrier has no line or polygon, and was left out.</source>
      <translation>{count} barrera no tiene línea ni polígono y se excluyó.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/barriers.py" />
      <source>{count} barriers have no line or polygon, and were left out.</source>
      <translation>{count} barreras no tienen línea ni polígono y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/barriers.py" />
      <source>The lines of "{name}" do not exist in the points' CRS; check the layers' CRS.</source>
      <translation>Las líneas de «{name}» no existen en el SRC de los puntos; revise el SRC de las capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/barriers.py" />
      <source>Parts of the lines of "{name}" do not exist in the points' CRS, and were left out.</source>
      <translation>Algunas partes de las líneas de «{name}» no existen en el SRC de los puntos y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/blocks.py" />
      <source>The block size must be above 0; leave it empty to use the cells.</source>
      <translation>El tamaño de bloque debe ser mayor que 0; déjelo vacío para usar las celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/categories.py" />
      <source>The number of classes in "{name}" is {count}, and from 2 to {most} can be mapped; choose another field, or treat it as measurements.</source>
      <translation>El número de clases de «{name}» es {count}, y se admiten de 2 a {most}; elija otro campo o trátelo como mediciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/categories.py" />
      <source>The field is taken as classes: {classes}.</source>
      <translation>El campo se toma como clases: {classes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/covariates.py" />
      <source>Only the first band of "{name}" was used.</source>
      <translation>Solo se usó la primera banda de «{name}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/covariates.py" />
      <source>The raster "{name}" has no value at any of the points; check its CRS and extent.</source>
      <translation>El ráster «{name}» no tiene valor en ninguno de los puntos; revise su SRC y su extensión.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/covariates.py" />
      <source>{count} lies outside the raster "{name}" or on its nodata</source>
      <translation>{count} cae fuera del ráster «{name}» o en una celda sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/covariates.py" />
      <source>{count} lie outside the raster "{name}" or on its nodata</source>
      <translation>{count} caen fuera del ráster «{name}» o en celdas sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The layer "{name}" holds polygons; in 3D, give points or drill cores.</source>
      <translation>La capa «{name}» contiene polígonos; en 3D, use puntos o testigos de sondeo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The layer "{name}" has no heights; give its points or lines a Z, or for points choose "{label}".</source>
      <translation>La capa «{name}» no tiene cotas; dé una Z a sus puntos o líneas o, si son puntos, elija «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>Means along lines need a field that holds their values; choose one.</source>
      <translation>Las medias a lo largo de líneas necesitan un campo con sus valores; elija uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>In 3D the values need a field of their own; choose one.</source>
      <translation>En 3D los valores necesitan un campo propio; elija uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>Boxes need points at their centres, and three fields with sizes of 0 or more, along x, y and z.</source>
      <translation>Los bloques necesitan puntos en sus centros y tres campos con tamaños de 0 o más, según x, y y z.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The boxes measure "{x}" along x, "{y}" along y and "{z}" along z.</source>
      <translation>Los bloques miden «{x}» según x, «{y}» según y y «{z}» según z.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/extent.py" />
      <source>The extent holds no cell; draw a larger one, or leave it empty.</source>
      <translation>La extensión no contiene ninguna celda; dibuje una mayor o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/extent.py" />
      <source>The extent has no end; give the coordinates of its four sides, or leave it empty.</source>
      <translation>La extensión no tiene fin; indique las coordenadas de sus cuatro lados o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/features.py" />
      <source>The layer has no field "{name}"; choose one of: {names}.</source>
      <translation>La capa no tiene el campo «{name}»; elija uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The file names the CRS {name}; the one chosen was used instead.</source>
      <translation>El archivo indica el SRC {name}; en su lugar se usó el elegido.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The file names the CRS {name}.</source>
      <translation>El archivo indica el SRC {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The file names the CRS "{name}", which QGIS does not know.</source>
      <translation>El archivo indica el SRC «{name}», que QGIS no conoce.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>No CRS was given, so the longitudes and latitudes were taken as WGS 84.</source>
      <translation>No se indicó un SRC, así que las longitudes y latitudes se tomaron como WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>No CRS was given, so the layer has none; set one before using it with other layers.</source>
      <translation>No se indicó un SRC, así que la capa no tiene ninguno; asígnele uno antes de usarla con otras capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The coordinates are longitudes and latitudes, but {crs} is projected; choose the CRS that they are written in, such as EPSG:4326.</source>
      <translation>Las coordenadas son longitudes y latitudes, pero {crs} es proyectado; elija el SRC en el que están escritas, como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The CRS has no standard code, so the file does not name it.</source>
      <translation>El SRC no tiene un código estándar, así que el archivo no lo indica.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/groups.py" />
      <source>"{name}" is empty in every row; choose another field to group by.</source>
      <translation>«{name}» está vacío en todas las filas; elija otro campo para agrupar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/groups.py" />
      <source>{count} point has no "{name}", and is in no map.</source>
      <translation>{count} punto no tiene «{name}» y no está en ningún mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/groups.py" />
      <source>{count} points have no "{name}", and are in no map.</source>
      <translation>{count} puntos no tienen «{name}» y no están en ningún mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines were taken as trenches or transects, whose values are means; see "{label}".</source>
      <translation>Las líneas se tomaron como zanjas o transectos, cuyos valores son medias; vea «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines were taken as contours; see "{label}".</source>
      <translation>Las líneas se tomaron como curvas de nivel; vea «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines have both a field and a fixed value; choose one of them.</source>
      <translation>Las líneas tienen a la vez un campo y un valor fijo; elija uno de los dos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines of "{name}" have no Z; choose the field that holds their values, or a fixed value.</source>
      <translation>Las líneas de «{name}» no tienen Z; elija el campo que contiene sus valores, o un valor fijo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>No line of "{name}" has a length and a value; check its field and filter.</source>
      <translation>Ninguna línea de «{name}» tiene longitud y valor; revise su campo y su filtro.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>{count} line of "{name}" has no length or no value, and was left out</source>
      <translation>{count} línea de «{name}» no tiene longitud o valor y se excluyó</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>{count} lines of "{name}" have no length or no value, and were left out</source>
      <translation>{count} líneas de «{name}» no tienen longitud o valor y se excluyeron</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines count as {count} points, about {spacing} {unit} apart.</source>
      <translation>Las líneas cuentan como {count} puntos, separados unos {spacing} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>No line lies on all the covariates; check their extent and CRS.</source>
      <translation>Ninguna línea cae sobre todas las covariables; revise su extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>{count} point of the lines lacks a covariate, and was left out</source>
      <translation>A {count} punto de las líneas le falta una covariable y se excluyó</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>{count} points of the lines lack a covariate, and were left out</source>
      <translation>A {count} puntos de las líneas les falta una covariable y se excluyeron</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The mask leaves no cell to compute; check its CRS and the extent, or use smaller cells.</source>
      <translation>La máscara no deja ninguna celda que calcular; revise su SRC y la extensión, o use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The map does not reach any of the points; check the extent and its CRS.</source>
      <translation>El mapa no llega a ninguno de los puntos; revise la extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>Without points, a 3D grid needs its bottom and its top; give both.</source>
      <translation>Sin puntos, una malla 3D necesita su base y su techo; indique ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>Levels: {count} of {thickness}, from {bottom} up.</source>
      <translation>Niveles: {count} de {thickness} de espesor, desde {bottom} hacia arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The levels do not reach any of the points; check the bottom and top, which are heights, not depths.</source>
      <translation>Los niveles no llegan a ninguno de los puntos; revise la base y el techo, que son cotas, no profundidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>Grid: {columns} x {rows} cells of {size}.</source>
      <translation>Malla: {columns} x {rows} celdas de {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The cell size is in degrees here, so one cell covers the whole map; for {size} m, give about {degrees}.</source>
      <translation>Aquí el tamaño de celda va en grados, así que una sola celda cubre todo el mapa; para {size} m, indique cerca de {degrees}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The cell size is in degrees here, so {count} cells cover the whole map; for {size} m, give about {degrees}.</source>
      <translation>Aquí el tamaño de celda está en grados, así que {count} celdas cubren todo el mapa; para {size} m, indique unos {degrees}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>With a cell size of {size}, one cell covers the whole map; try {suggestion}, or leave it empty.</source>
      <translation>Con un tamaño de celda de {size}, una sola celda cubre todo el mapa; pruebe con {suggestion} o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>With a cell size of {size}, {count} cells cover the whole map; try {suggestion}, or leave it empty.</source>
      <translation>Con un tamaño de celda de {size}, {count} celdas cubren todo el mapa; pruebe con {suggestion} o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>No cell lies within {distance} {unit} of a point; allow a greater distance, or use smaller cells.</source>
      <translation>Ninguna celda está a menos de {distance} {unit} de un punto; permita una distancia mayor o use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The grid is copied from the raster, so the extent, cell size and output CRS were not used.</source>
      <translation>La malla se copia del ráster, así que no se usaron la extensión, el tamaño de celda ni el SRC de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/mask.py" />
      <source>The mask has no polygon; check its filter and selection, or leave it empty.</source>
      <translation>La máscara no tiene ningún polígono; revise su filtro y su selección, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>At {count} place, points whose "{name}" differs by {largest} were averaged.</source>
      <translation>En {count} ubicación se promediaron puntos cuyo valor de «{name}» difiere en {largest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>At {count} places, points whose "{name}" differs were averaged: typically by {typical}, and by up to {largest}.</source>
      <translation>En {count} ubicaciones se promediaron puntos cuyo valor de «{name}» difiere: normalmente en {typical}, y hasta en {largest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>They lie at different heights: filter the layer to one height, or use Kriging in 3D.</source>
      <translation>Están a distintas alturas: filtre la capa a una sola altura, o use Kriging en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>The field "{field}" tells them apart: filter the layer to one of its values, or make a map for each with Series of maps.</source>
      <translation>El campo «{field}» los distingue: filtre la capa por uno de sus valores, o haga un mapa de cada uno con Serie de mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>Check them, or choose another way to merge points at the same place.</source>
      <translation>Revíselos, o elija otra forma de combinar los puntos en la misma ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>The non-detects of "{name}" are left out, so its values run high.</source>
      <translation>Los no detectados de «{name}» se omiten, así que sus valores salen altos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>"{name}" has {below} values below a limit and {above} above one. Treatment: {treatment}.</source>
      <translation>«{name}» tiene {below} valores por debajo de un límite y {above} por encima de uno. Tratamiento: {treatment}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>"{name}" has non-detects such as "{text}", but states no limit; give one as "{label}", or set "{other}" to leave them out.</source>
      <translation>«{name}» tiene no detectados como «{text}», pero no indica ningún límite; dé uno en «{label}», o elija omitirlos en «{other}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>{count} non-detect in "{name}" has no number ("{text}"), and got the lowest stated limit, {limit}.</source>
      <translation>{count} no detectado de «{name}» no lleva número («{text}») y recibió el límite más bajo indicado, {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>{count} non-detects in "{name}" have no number ("{text}"), and got the lowest stated limit, {limit}.</source>
      <translation>{count} no detectados de «{name}» no llevan número («{text}») y recibieron el límite más bajo indicado, {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>"{name}" holds yes and no, and either could mark a non-detect; rename it "censored" or "detected", or mark them with "&lt;".</source>
      <translation>«{name}» contiene sí y no, y cualquiera de los dos podría marcar un no detectado; llámelo «censurado» o «detectado», o márquelos con «&lt;».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>No flag in "{name}" marks a non-detect, as "&lt;", "U" or "ND" would.</source>
      <translation>Ninguna marca de «{name}» señala un no detectado, como lo harían «&lt;», «U» o «ND».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/outlines.py" />
      <source>The outline that starts on line {line} needs at least 3 vertices.</source>
      <translation>El contorno que empieza en la línea {line} necesita al menos 3 vértices.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/outlines.py" />
      <source>The outline that starts on line {line} crosses itself or has no area; list its vertices in order around it, and end each ring by repeating its first vertex.</source>
      <translation>El contorno que empieza en la línea {line} se cruza consigo mismo o no tiene área; escriba sus vértices en orden a su alrededor y termine cada anillo repitiendo su primer vértice.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/places.py" />
      <source>The points lie above one another, at heights from {lowest} to {highest}, but were taken as if on one level. Filter the layer to one depth, or work in 3D, as Kriging in 3D does.</source>
      <translation>Los puntos están unos sobre otros, a alturas de {lowest} a {highest}, pero se tomaron como si estuvieran en un mismo nivel. Filtre la capa a una sola profundidad, o trabaje en 3D, como hace Kriging en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/places.py" />
      <source>The points have heights, from {lowest} to {highest}, which were not used.</source>
      <translation>Los puntos tienen alturas, de {lowest} a {highest}, que no se usaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/points.py" />
      <source>The layer "{name}" is a table with no points; use Import points to make them from its x and y fields, or Import drill holes for assays.</source>
      <translation>La capa «{name}» es una tabla sin puntos; use Importar puntos para crearlos a partir de sus campos x e y, o Importar sondajes si son ensayos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/points.py" />
      <source>The layer "{name}" holds lines or polygons; turn them into points first, with Extract vertices for contour lines or with Centroids for polygons.</source>
      <translation>La capa «{name}» contiene líneas o polígonos; conviértalos antes en puntos, con Extraer vértices si son curvas de nivel o con Centroides si son polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/projection.py" />
      <source>There is no way to convert from {source} to {destination}; check the layers' CRS.</source>
      <translation>No hay forma de convertir de {source} a {destination}; revise el SRC de las capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/projection.py" />
      <source>The area to map does not exist in the output's CRS; choose another CRS.</source>
      <translation>El área del mapa no existe en el SRC de salida; elija otro SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasters.py" />
      <source>The raster "{name}" is not a file; export it as a GeoTIFF first.</source>
      <translation>El ráster «{name}» no es un archivo; expórtelo antes como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasters.py" />
      <source>"{name}" is a 3D grid, but this tool works in two dimensions and takes its {count} levels for ordinary bands, the first being {first}. To use one level, take it out with Slice a 3D grid.</source>
      <translation>«{name}» es una malla 3D, pero esta herramienta trabaja en dos dimensiones y toma sus {count} niveles como bandas corrientes; la primera es {first}. Para usar un solo nivel, extráigalo con Cortar una malla 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/row_numbers.py" />
      <source>The layer has a filter, and the rows that it hides leave no gaps in the series. If they should, remove the filter and select the rows instead.</source>
      <translation>La capa tiene un filtro, y las filas que oculta no dejan huecos en la serie. Si deben dejarlos, quite el filtro y seleccione las filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/row_numbers.py" />
      <source>{count} empty line of the file was taken as a gap in the series.</source>
      <translation>{count} línea vacía del archivo se tomó como un hueco en la serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/row_numbers.py" />
      <source>{count} empty lines of the file were taken as gaps in the series.</source>
      <translation>{count} líneas vacías del archivo se tomaron como huecos en la serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/section_line.py" />
      <source>A vertical section needs a line; choose a layer that holds one.</source>
      <translation>Una sección vertical necesita una línea; elija una capa que contenga una.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/section_line.py" />
      <source>The line does not cross the 3D grid; check its place and its CRS.</source>
      <translation>La línea no cruza la malla 3D; revise su ubicación y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/section_line.py" />
      <source>The spacing is too small for a line of {length} {unit}; use {least} or more, or leave it empty.</source>
      <translation>La separación es demasiado pequeña para una línea de {length} {unit}; use {least} o más, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/section_line.py" />
      <source>The layer has no line; check its filter and selection.</source>
      <translation>La capa no tiene ninguna línea; revise su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/section_line.py" />
      <source>A vertical section follows one line, and the layer has {count}; select one and tick "Selected features only".</source>
      <translation>Una sección vertical sigue una sola línea, y la capa tiene {count}; seleccione una y marque «Objetos seleccionados solamente».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>map units</source>
      <translation>unidades del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The layer has no CRS, so its coordinates are taken as planar; set one if they are degrees.</source>
      <translation>La capa no tiene SRC, así que sus coordenadas se toman como planas; asígnele uno si son grados.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The points are in longitude and latitude; distances are measured in metres.</source>
      <translation>Los puntos están en longitud y latitud; las distancias se miden en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The points span much of the globe; distances are chords through it, in metres, without anisotropy.</source>
      <translation>Los puntos abarcan gran parte del globo; las distancias son cuerdas que lo atraviesan, en metros, sin anisotropía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The points span so much of the globe that this method, which works in a plane, distorts lengths by over 1%; kriging does not.</source>
      <translation>Los puntos abarcan una parte tan grande del globo que este método, que trabaja en un plano, deforma las longitudes más de un 1%; el kriging no lo hace.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>{crs} distorts lengths here by up to {share}, and ranges and radii with them; reproject the points to a local CRS, such as UTM, for true distances.</source>
      <translation>{crs} deforma aquí las longitudes hasta un {share}, y con ellas los alcances y los radios; reproyecte los puntos a un SRC local, como UTM, para obtener distancias verdaderas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The coordinates, such as ({place}), look like longitude and latitude, but the layer's CRS, {crs}, is in {unit}. If they are degrees, set the layer's CRS to theirs, such as EPSG:4326.</source>
      <translation>Las coordenadas, como ({place}), parecen longitud y latitud, pero el SRC de la capa, {crs}, está en {unit}. Si son grados, asigne a la capa el SRC que les corresponde, como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/stack.py" />
      <source>No raster is chosen; choose at least one.</source>
      <translation>No se eligió ningún ráster; elija al menos uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/stack.py" />
      <source>"{name}" was read at the cell centres of "{first}".</source>
      <translation>«{name}» se leyó en los centros de las celdas de «{first}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/stack.py" />
      <source>The raster's coordinates are not longitude and latitude; set its true CRS.</source>
      <translation>Las coordenadas del ráster no son longitud y latitud; asígnele su verdadero SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/study_area.py" />
      <source>Choose points; or, to simulate without them, an extent, a mask or a raster's grid.</source>
      <translation>Elija puntos; o, para simular sin ellos, una extensión, una máscara o la malla de un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/study_area.py" />
      <source>Random field</source>
      <translation>Campo aleatorio</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>Polygons need a field that holds their values; choose one.</source>
      <translation>Los polígonos necesitan un campo con sus valores; elija uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>"{name}" looks like directions, in which {last} lies next to 0. If so, map it with an interpolator whose "Cycle of angles" is set to {cycle}.</source>
      <translation>«{name}» parece contener direcciones, en las que {last} queda junto a 0. Si es así, haga el mapa con un interpolador cuyo «Ciclo de los ángulos» sea {cycle}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>{count} point was merged with another at the same place</source>
      <translation>{count} punto se fusionó con otro de la misma ubicación</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>{count} points were merged with others at the same place</source>
      <translation>{count} puntos se fusionaron con otros de la misma ubicación</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>Using {count} point of "{name}".</source>
      <translation>Se usa {count} punto de «{name}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>Using {count} points of "{name}".</source>
      <translation>Se usan {count} puntos de «{name}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>{count} has no geometry</source>
      <translation>{count} no tiene geometría</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>{count} have no geometry</source>
      <translation>{count} no tienen geometría</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>In the secondary "{name}", {reasons}</source>
      <translation>En la variable secundaria «{name}», {reasons}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>"{name}" has too few points or does not vary, so it can tell nothing; leave it out.</source>
      <translation>«{name}» tiene muy pocos puntos o no varía, así que no aporta nada; exclúyalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>"{name}" looks like the codes of classes, but is used as a quantity. If it is a map of soils or land uses, give it as "{label}" instead.</source>
      <translation>«{name}» parece contener códigos de clases, pero se usa como una cantidad. Si es un mapa de suelos o de usos, indíquelo en «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>any other</source>
      <translation>cualquier otra</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>No point lies on a class of "{name}"; check its CRS and extent.</source>
      <translation>Ningún punto cae en una clase de «{name}»; revise su SRC y su extensión.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>"{name}" does not hold classes, which are at most {most} names or whole numbers; give a quantity as an ordinary covariate.</source>
      <translation>«{name}» no contiene clases, que son como máximo {most} nombres o números enteros; indique las cantidades como covariables corrientes.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>no class</source>
      <translation>sin clase</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>The points fall in these classes of "{name}": {classes}.</source>
      <translation>Los puntos caen en estas clases de «{name}»: {classes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>A class with fewer than {count} points is drawn toward the others.</source>
      <translation>Una clase con menos de {count} puntos se acerca a las demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>Give one field of classes for all the polygon layers, or one for each.</source>
      <translation>Indique un campo de clases para todas las capas de polígonos, o uno para cada una.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>"{name}" has no polygons; give classes as polygons or as a raster.</source>
      <translation>«{name}» no tiene polígonos; indique las clases como polígonos o como un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>Type the field of "{name}" that holds the classes in "{label}". It has: {fields}.</source>
      <translation>Escriba en «{label}» el campo de «{name}» que contiene las clases. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/targets.py" />
      <source>Estimates at the targets need a layer of targets; choose one, or skip that output.</source>
      <translation>Las estimaciones en los objetivos necesitan una capa de objetivos; elija una u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/targets.py" />
      <source>The targets were not used; choose an output for "{label}".</source>
      <translation>No se usaron los objetivos; elija una salida para «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/targets.py" />
      <source>The layer of targets is empty; check its filter and selection.</source>
      <translation>La capa de objetivos está vacía; revise su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/times.py" />
      <source>"{name}" must hold either numbers or dates, but has "{text}"; write dates as 2024-03-25, or use a date field.</source>
      <translation>«{name}» debe contener números o fechas, pero tiene «{text}»; escriba las fechas como 2024-03-25 o use un campo de fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/times.py" />
      <source>"{word}" in "{label}" is not a date; write dates as 2024-03-25, separated by semicolons.</source>
      <translation>«{word}» en «{label}» no es una fecha; escriba las fechas como 2024-03-25, separadas por punto y coma.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} has no value in "{name}"</source>
      <translation>{count} no tiene valor en «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} have no value in "{name}"</source>
      <translation>{count} no tienen valor en «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} has the missing value in "{name}"</source>
      <translation>{count} tiene el valor de «sin dato» en «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} have the missing value in "{name}"</source>
      <translation>{count} tienen el valor de «sin dato» en «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} has text that is not a number in "{name}" ({texts})</source>
      <translation>{count} tiene texto que no es un número en «{name}» ({texts})</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} have text that is not a number in "{name}" ({texts})</source>
      <translation>{count} tienen texto que no es un número en «{name}» ({texts})</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>No point can be used: {reasons}; choose a field that holds numbers.</source>
      <translation>No se puede usar ningún punto: {reasons}; elija un campo que contenga números.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} of {total} points was left out: {reasons}.</source>
      <translation>Se excluyó {count} de {total} puntos: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} of {total} points were left out: {reasons}.</source>
      <translation>Se excluyeron {count} de {total} puntos: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>No field is chosen, so the points' Z is mapped, and it is 0 everywhere; choose a field.</source>
      <translation>No se eligió ningún campo, así que se interpola la Z de los puntos, que es 0 en todos; elija un campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>No field is chosen and the points have no Z; choose the field that holds the values.</source>
      <translation>No se eligió ningún campo y los puntos no tienen Z; elija el campo que contiene los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>The layer has no points; check its filter, and whether only selected features are used.</source>
      <translation>La capa no tiene puntos; revise su filtro y si se usan solo los objetos seleccionados.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>{count} feature has no geometry, and is left out wherever places matter.</source>
      <translation>{count} objeto espacial no tiene geometría y se excluye donde importa la ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>{count} features have no geometry, and are left out wherever places matter.</source>
      <translation>{count} objetos espaciales no tienen geometría y se excluyen donde importa la ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>A feature that is not a single point counts once, at its centroid.</source>
      <translation>Un objeto espacial que no es un solo punto cuenta una vez, en su centroide.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>Both a layer and a raster are chosen; clear one of them.</source>
      <translation>Se eligieron una capa y un ráster; quite uno de los dos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>{name}, band {band}</source>
      <translation>{name}, banda {band}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>A variogram needs "{name}" at two places or more; check the layer.</source>
      <translation>Un variograma necesita «{name}» en dos ubicaciones o más; revise la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>Choose either a layer of points or a raster.</source>
      <translation>Elija una capa de puntos o bien un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>A variogram is of a raster, of points in 3D or of a series; set only one of them.</source>
      <translation>Un variograma es de un ráster, de puntos en 3D o de una serie; indique solo una de esas opciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>"{label}" needs "{other}".</source>
      <translation>«{label}» necesita «{other}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>The points have no Z; choose the field that holds their heights.</source>
      <translation>Los puntos no tienen Z; elija el campo que contiene sus cotas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>rows</source>
      <translation>filas</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>The table has no geometry, so it was read as a series, with one step a row.</source>
      <translation>La tabla no tiene geometría, así que se leyó como una serie en la que cada fila avanza una posición.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>The raster has {cells} cells, and there is memory for {most}; clip a part of it first.</source>
      <translation>El ráster tiene {cells} celdas y hay memoria para {most}; recorte antes una parte.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>Cells in degrees change width by up to {share} over this raster, and the middle one's is used; reproject it for true distances.</source>
      <translation>El ancho de las celdas en grados cambia hasta un {share} en este ráster, y se usa el de la central; reproyéctelo para obtener distancias verdaderas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/view_points.py" />
      <source>The points have no Z; set "{label}".</source>
      <translation>Los puntos no tienen Z; indique «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/view_points.py" />
      <source>{count} point is far outside the raster and is not shown.</source>
      <translation>{count} punto está muy lejos del ráster y no se muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/view_points.py" />
      <source>{count} points are far outside the raster and are not shown.</source>
      <translation>{count} puntos están muy lejos del ráster y no se muestran.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Slice a 3D grid</source>
      <translation>Cortar una malla 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>slice, level, bench, depth, section, profile, sub-block, block model, 3D</source>
      <translation>corte, nivel, banco, profundidad, sección, perfil, subbloque, modelo de bloques, 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Takes a level, a sub-block or a vertical section along a line out of a 3D grid.</source>
      <translation>Extrae de una malla 3D un nivel, un subbloque o una sección vertical a lo largo de una línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A section is a raster with no CRS: x is the distance along the line and y is the height. The report draws it with its axes.</source>
      <translation>Una sección es un ráster sin SRC: x es la distancia a lo largo de la línea e y es la cota. El informe la dibuja con sus ejes.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>For a sub-block or a section. Empty: no limit.</source>
      <translation>Para un subbloque o una sección. Vacío: sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>In the units of the grid's CRS, or in metres if it is geographic. Empty: about one cell.</source>
      <translation>En las unidades del SRC de la malla, o en metros si es geográfico. Vacío: cerca de una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>3D grid</source>
      <translation>Malla 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A raster with one band a level, named by height as in "z=12.5".</source>
      <translation>Un ráster con una banda por nivel, con la cota por nombre, como en «z=12.5».</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>What to take</source>
      <translation>Qué extraer</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A level is a map at one height. A sub-block is a smaller 3D grid.</source>
      <translation>Un nivel es un mapa a una cota. Un subbloque es una malla 3D más pequeña.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Sub-block</source>
      <translation>Subbloque</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Vertical section</source>
      <translation>Sección vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Height of the level</source>
      <translation>Cota del nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Empty: the middle level.</source>
      <translation>Vacío: el nivel central.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Line of the section</source>
      <translation>Línea de la sección</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>One line, straight or bent.</source>
      <translation>Una sola línea, recta o quebrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>For a level or a sub-block: the cells whose centres are inside it. Empty: all.</source>
      <translation>Para un nivel o un subbloque: las celdas cuyo centro queda dentro. Vacío: todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Lowest height</source>
      <translation>Cota mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Highest height</source>
      <translation>Cota máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Realisation or threshold</source>
      <translation>Realización o umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Its number, for a raster that holds several 3D grids. Empty: the first.</source>
      <translation>Su número, si el ráster contiene varias mallas 3D. Vacío: la primera.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Values between cell centres</source>
      <translation>Valores entre centros de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>The nearest cell keeps the grid's own values. Linear gives a smoother level or section.</source>
      <translation>La celda más cercana conserva los valores de la malla. «Lineal» da un nivel o una sección más suaves.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Nearest cell</source>
      <translation>Celda más cercana</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Spacing along the section</source>
      <translation>Separación a lo largo de la sección</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Slice</source>
      <translation>Corte</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>The level, sub-block or section.</source>
      <translation>El nivel, el subbloque o la sección.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>{name} (section)</source>
      <translation>{name} (sección)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>{name} (sub-block)</source>
      <translation>{name} (subbloque)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>The level taken is {level}.</source>
      <translation>El nivel extraído es {level}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Every cell of the slice is empty; choose another place or height.</source>
      <translation>Todas las celdas del corte están vacías; elija otra ubicación u otra cota.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>"{label}" was not used; see "{choice}".</source>
      <translation>No se usó «{label}»; vea «{choice}».</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Smooth or refine a surface</source>
      <translation>Suavizar o refinar una superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>smooth, filter, mean, median, Gaussian, noise, bicubic, refine, resample</source>
      <translation>suavizar, filtro, media, mediana, gaussiano, ruido, bicúbico, refinar, remuestrear</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Smooths a raster with a moving window, or refines it to smaller cells.</source>
      <translation>Suaviza un ráster con una ventana móvil, o lo refina a celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Gaussian suits most maps. The median removes spikes and keeps steps. Bicubic refinement gives smoother contours without flattening peaks.</source>
      <translation>El filtro gaussiano sirve para la mayoría de los mapas. La mediana elimina los picos y conserva los escalones. El refinamiento bicúbico da curvas de nivel más suaves sin aplanar las cimas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Empty cells stay empty, and no value crosses them. Each band is treated on its own.</source>
      <translation>Las celdas vacías siguen vacías y ningún valor las atraviesa. Cada banda se trata por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Bicubic refinement</source>
      <translation>Refinamiento bicúbico</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>How far the window reaches from its centre: 1 is 3 x 3 cells. Not used in refinement.</source>
      <translation>Hasta dónde llega la ventana desde su centro: 1 son 3 x 3 celdas. No se usa al refinar.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Bicubic refinement splits each cell into this many rows and columns.</source>
      <translation>El refinamiento bicúbico divide cada celda en este número de filas y columnas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>A raster of measured or estimated values.</source>
      <translation>Un ráster de valores medidos o estimados.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>The first three keep the cells; refinement splits them.</source>
      <translation>Los tres primeros conservan las celdas; el refinamiento las divide.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Radius in cells</source>
      <translation>Radio en celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Refinement factor</source>
      <translation>Factor de refinamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Smoothed surface</source>
      <translation>Superficie suavizada</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>It has the extent and the bands of the input.</source>
      <translation>Tiene la extensión y las bandas de la entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>"{name}" has no cell with a value; choose another raster.</source>
      <translation>«{name}» no tiene ninguna celda con valor; elija otro ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>{name} (smoothed)</source>
      <translation>{name} (suavizado)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>{name} (refined)</source>
      <translation>{name} (refinado)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>3D, view, perspective, wireframe, contours, thickness, isopach, volume, cut and fill, slices</source>
      <translation>3D, vista, perspectiva, malla de alambre, curvas de nivel, espesor, isopacas, volumen, corte y relleno, cortes</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Shows surfaces, or a 3D grid with movable slices, in a page that can be turned and needs no network.</source>
      <translation>Muestra superficies, o una malla 3D con cortes móviles, en una vista que se puede girar y no necesita conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>With two or more surfaces it also measures the thickness and volume between each and the next, so put them in order from the top down.</source>
      <translation>Con dos o más superficies también mide el espesor y el volumen entre cada una y la siguiente, así que ordénelas de arriba abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The points' height over surfaces (empty: their Z), or their colour in a 3D grid.</source>
      <translation>La cota de los puntos con superficies (vacío: su Z), o su color en una malla 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The points' height in a 3D grid. Empty: their Z.</source>
      <translation>La cota de los puntos en una malla 3D. Vacío: su Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Shaded</source>
      <translation>Sombreado</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Wireframe</source>
      <translation>Malla de alambre</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Surfaces, or one 3D grid</source>
      <translation>Superficies, o una malla 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Rasters in any CRS. The first sets the grid.</source>
      <translation>Rásteres en cualquier SRC. El primero define la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>How surfaces look at first; the page can change it.</source>
      <translation>El aspecto inicial de las superficies; se puede cambiar en la página.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Measurements to show too, in any CRS.</source>
      <translation>Mediciones que mostrar también, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Vertical exaggeration</source>
      <translation>Exageración vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>1 is true scale if the heights are in the map's units. Empty: enough to see the relief.</source>
      <translation>1 es la escala real si las cotas están en las unidades del mapa. Vacío: la suficiente para ver el relieve.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Thickness</source>
      <translation>Espesor</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The first surface minus the second.</source>
      <translation>La primera superficie menos la segunda.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Net volume</source>
      <translation>Volumen neto</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Volume where the first is higher</source>
      <translation>Volumen donde la primera es más alta</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Volume where the first is lower</source>
      <translation>Volumen donde la primera es más baja</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The 3D view needs the Python package plotly.</source>
      <translation>La vista 3D necesita el paquete de Python plotly.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>A thickness needs two surfaces; add one, or skip that output.</source>
      <translation>Un espesor necesita dos superficies; añada una u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The vertical exaggeration must be above 0; leave it empty to have one chosen.</source>
      <translation>La exageración vertical debe ser mayor que 0; déjela vacía para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>"{name}" is a 3D grid; view it on its own.</source>
      <translation>«{name}» es una malla 3D; véala por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The net volume of {first} − {second} is {volume}.</source>
      <translation>El volumen neto de {first} − {second} es {volume}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>"{first}" and "{second}" share no cell, so they have no thickness.</source>
      <translation>«{first}» y «{second}» no comparten ninguna celda, así que no hay espesor entre ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>{name} (thickness)</source>
      <translation>{name} (espesor)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>zones, cluster, classify, k-means, hierarchical, Ward, dendrogram, management zones, domains</source>
      <translation>zonas, conglomerados, clúster, clasificar, k-medias, jerárquico, Ward, dendrograma, zonas de manejo, dominios</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Groups the cells of one or more surfaces into zones of similar values, as a raster and as polygons.</source>
      <translation>Agrupa las celdas de una o más superficies en zonas de valores parecidos, como ráster y como polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Leave the number of zones empty to have one suggested; the report shows how the other numbers compare. A zone may be in several pieces. For fewer specks, smooth the surfaces first.</source>
      <translation>Deje vacío el número de zonas para que se sugiera uno; el informe lo compara con los demás. Una zona puede tener varias partes. Para que haya menos manchas sueltas, suavice antes las superficies.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>K-means gives the most uniform zones. Hierarchical zones split as their number grows.</source>
      <translation>K-medias da las zonas más uniformes. Las zonas jerárquicas se subdividen al crecer su número.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>The suggestion is chosen among the numbers from 2 to this one.</source>
      <translation>La sugerencia se elige entre 2 y este número.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Divide each by its standard deviation. Untick only if they share their units.</source>
      <translation>Divide cada una por su desviación estándar. Desmárquelo solo si tienen las mismas unidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One or more rasters, in any CRS, or the bands of a series of maps. The first sets the grid.</source>
      <translation>Uno o más rásteres, en cualquier SRC, o las bandas de una serie de mapas. El primero fija la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>K-means</source>
      <translation>K-medias</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Hierarchical (Ward)</source>
      <translation>Jerárquico (Ward)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Number of zones</source>
      <translation>Número de zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Empty: the suggested one.</source>
      <translation>Vacío: el sugerido.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Most zones to try</source>
      <translation>Máximo de zonas que probar</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Give the surfaces equal weight</source>
      <translation>Dar igual peso a las superficies</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Each cell's zone, from 1, by rising mean of the first surface.</source>
      <translation>La zona de cada celda, desde 1, por media creciente de la primera superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Zone polygons</source>
      <translation>Polígonos de las zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One feature a zone, with its area and each surface's mean: mean_1, mean_2 and so on.</source>
      <translation>Un objeto espacial por zona, con su área y la media de cada superficie: mean_1, mean_2, etc.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Zone statistics</source>
      <translation>Estadísticas de las zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One row for each zone and surface, with the fields cells, area, mean, sd, min and max.</source>
      <translation>Una fila por zona y superficie, con los campos cells, area, mean, sd, min y max.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Suggested number of zones</source>
      <translation>Número de zonas sugerido</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>{name} (zones)</source>
      <translation>{name} (zonas)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_outputs.py" />
      <source>Mean of {name}</source>
      <translation>Media de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_outputs.py" />
      <source>{name} (zone polygons)</source>
      <translation>{name} (polígonos de las zonas)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_outputs.py" />
      <source>{name} (zone statistics)</source>
      <translation>{name} (estadísticas de las zonas)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_outputs.py" />
      <source>Zone {number}</source>
      <translation>Zona {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Probability map</source>
      <translation>Mapa de probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>probability, risk, exceedance, threshold, limit, quantile, indicator, disjunctive, kriging, classes</source>
      <translation>probabilidad, riesgo, excedencia, umbral, límite, cuantil, indicadores, disyuntivo, kriging, clases</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Maps the chance that the value is above a limit, with a report on how reliable those chances are.</source>
      <translation>Crea un mapa de la probabilidad de que el valor supere un límite, con un informe sobre la fiabilidad de esas probabilidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Choose the points and the field, type the limit, and press Run. Each threshold gets a band. A field of names, such as soil types, gives the chance of each class and the likeliest one.</source>
      <translation>Elija los puntos y el campo, escriba el límite y pulse Ejecutar. Cada umbral recibe una banda. Un campo de nombres, como tipos de suelo, da la probabilidad de cada clase y la clase más probable.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>A typed model describes the normal scores, with a sill of 1, or else the indicators: one model for all, or one for each threshold, separated by "|". For probability kriging, each model is of two variables: the indicator and the rank.</source>
      <translation>Un modelo escrito describe las puntuaciones normales, con meseta 1, o bien los indicadores: un modelo para todos, o uno por umbral, separados por «|». En el kriging de probabilidad, cada modelo es de dos variables: el indicador y el rango.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Empty: the median.</source>
      <translation>Vacío: la mediana.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Multi-Gaussian suits most data. Choose indicator for many zeros, for classes, or with soft data.</source>
      <translation>El multigaussiano sirve para la mayoría de los datos. Elija el de indicadores si hay muchos ceros, clases o datos blandos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Multi-Gaussian kriging</source>
      <translation>Kriging multigaussiano</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Indicator kriging</source>
      <translation>Kriging de indicadores</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Probability kriging</source>
      <translation>Kriging de probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Disjunctive kriging</source>
      <translation>Kriging disyuntivo</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Soft data</source>
      <translation>Datos blandos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>A raster that hints at the values, such as a soil map. For indicator kriging.</source>
      <translation>Un ráster que da indicios de los valores, como un mapa de suelos. Para el kriging de indicadores.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Class limits of the soft data</source>
      <translation>Límites de clase de los datos blandos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Separated by semicolons or spaces. Empty: a class for each code, or classes with equal numbers of points.</source>
      <translation>Separados por punto y coma o espacios. Vacío: una clase por código, o clases con igual número de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>probability</source>
      <translation>probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>From 0 to 1: one band for each threshold or class.</source>
      <translation>De 0 a 1: una banda por umbral o clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Likeliest class</source>
      <translation>Clase más probable</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>For a field of classes.</source>
      <translation>Para un campo de clases.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>The target features, with a field for each band: prob_1, quantile_1...</source>
      <translation>Los objetivos, con un campo por banda: prob_1, quantile_1...</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Validation at the points</source>
      <translation>Validación en los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Each point's observed value, and what it was given while it was hidden.</source>
      <translation>El valor observado de cada punto y lo que se le asignó mientras estaba oculto.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Brier score</source>
      <translation>Puntuación de Brier</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>validation</source>
      <translation>validación</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>No point lies on a value of the soft data; check the raster and its CRS.</source>
      <translation>Ningún punto cae sobre un valor de los datos blandos; revise el ráster y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>{count} point has no soft data, so its prior is the overall proportion.</source>
      <translation>{count} punto no tiene datos blandos, así que su probabilidad a priori es la proporción global.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>{count} points have no soft data, so their prior is the overall proportion.</source>
      <translation>{count} puntos no tienen datos blandos, así que su probabilidad a priori es la proporción global.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>Classes have no order, so the indicator method is used.</source>
      <translation>Las clases no tienen orden, así que se usa el método de indicadores.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>Classes and soft data need indicator kriging; choose that method.</source>
      <translation>Las clases y los datos blandos necesitan kriging de indicadores; elija ese método.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>The likeliest class needs a field of classes; choose one, or skip that output.</source>
      <translation>La clase más probable necesita un campo de clases; elija uno u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>likeliest class</source>
      <translation>clase más probable</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>The chance of each class.</source>
      <translation>La probabilidad de cada clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>The chance that the value is above the limit.</source>
      <translation>La probabilidad de que el valor supere el límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Sampling design</source>
      <translation>Diseño de muestreo</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>sampling, design, sites, survey, monitoring network, random, grid, stratified, transect, optimise</source>
      <translation>muestreo, diseño, sitios, campaña, red de monitoreo, aleatorio, malla, estratificado, transecto, optimizar</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Proposes where to take samples inside an area, in a classic pattern or where they add the most.</source>
      <translation>Propone dónde tomar muestras dentro de un área, con un patrón clásico o donde más aportan.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>To extend a survey, choose its points and field, and the design with the least kriging variance. The sites are then numbered by worth, so the first ones are the best to take.</source>
      <translation>Para ampliar un muestreo, elija sus puntos y su campo, y el diseño de mínima varianza de kriging. Los sitios se numeran entonces según su aporte, de modo que los primeros son los que más conviene muestrear.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Lengths are in the units of the existing points' CRS, or else of the area's, and in metres for longitude and latitude.</source>
      <translation>Las longitudes van en las unidades del SRC de los puntos existentes o, si no los hay, del SRC del área; en metros si es geográfico.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>The polygons to sample, in any CRS.</source>
      <translation>Los polígonos que muestrear, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Regular and stratified suit maps. Nested and clustered show the variogram at short distances.</source>
      <translation>El regular y el estratificado sirven para hacer mapas. El anidado y el de conglomerados muestran el variograma a distancias cortas.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Random</source>
      <translation>Aleatorio</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Regular</source>
      <translation>Regular</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Stratified random</source>
      <translation>Aleatorio estratificado</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Systematic, with a random offset</source>
      <translation>Sistemático, con origen aleatorio</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Clustered</source>
      <translation>Por conglomerados</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Transects</source>
      <translation>Transectos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Nested</source>
      <translation>Anidado</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Least kriging variance</source>
      <translation>Mínima varianza de kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Number of sites</source>
      <translation>Número de sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>A lattice comes as near to it as it can.</source>
      <translation>Una retícula se acerca a él todo lo posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Existing points</source>
      <translation>Puntos existentes</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>The samples already taken, in any CRS.</source>
      <translation>Las muestras ya tomadas, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Needed only to fit the variogram model.</source>
      <translation>Solo hace falta para ajustar el modelo de variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Numbered points with their x and y, in the area's CRS.</source>
      <translation>Puntos numerados con su x y su y, en el SRC del área.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Mean kriging variance before</source>
      <translation>Varianza media de kriging, antes</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Mean kriging variance after</source>
      <translation>Varianza media de kriging, después</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Of a lattice or along transects, instead of a number of sites; the radius of a cluster; or the longest nested distance. Empty: chosen from the number of sites.</source>
      <translation>La de una retícula o a lo largo de los transectos, en lugar de un número de sitios; el radio de un conglomerado; o la mayor distancia anidada. Vacío: se elige según el número de sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Sample each polygon on its own</source>
      <translation>Muestrear cada polígono por separado</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Each then gets the number of sites.</source>
      <translation>Cada uno recibe entonces ese número de sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Spacing</source>
      <translation>Separación</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Of lattice lines and transects, in degrees clockwise from north.</source>
      <translation>De las líneas de la retícula y de los transectos, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Triangular lattice</source>
      <translation>Retícula triangular</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>It leaves slightly smaller gaps than a square one.</source>
      <translation>Deja huecos algo menores que una cuadrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Clusters or transects</source>
      <translation>Conglomerados o transectos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Empty: chosen from the number of sites.</source>
      <translation>Vacío: se elige según el número de sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Nested stages</source>
      <translation>Etapas anidadas</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>How many distances a nested design tests.</source>
      <translation>Cuántas distancias prueba un diseño anidado.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Ratio between stages</source>
      <translation>Razón entre etapas</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Each nested distance over the next.</source>
      <translation>Cada distancia anidada dividida por la siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>The area has no polygon; check its filter and selection.</source>
      <translation>El área no tiene ningún polígono; revise su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>The area does not exist in the points' CRS; check the CRS of both layers.</source>
      <translation>El área no existe en el SRC de los puntos; revise el SRC de ambas capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>No site falls inside the area; ask for more sites, or a smaller spacing.</source>
      <translation>Ningún sitio cae dentro del área; pida más sitios o una separación menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>{count} site was placed.</source>
      <translation>Se ubicó {count} sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>{count} sites were placed.</source>
      <translation>Se ubicaron {count} sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>sampling sites</source>
      <translation>sitios de muestreo</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>With no field and no model, "{model}" was assumed, which spreads the sites evenly.</source>
      <translation>Sin campo ni modelo, se supuso «{model}», que reparte los sitios de manera uniforme.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>The model must be of one variable, and not zero; type another.</source>
      <translation>El modelo debe ser de una sola variable y distinto de cero; escriba otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>Spacing: {spacing} {unit}.</source>
      <translation>Separación: {spacing} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>Ask for 1 to {most} sites.</source>
      <translation>Pida de 1 a {most} sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>Area: {area} {unit}</source>
      <translation>Área: {area} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>With these sites</source>
      <translation>Con estos sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>With as many regular sites</source>
      <translation>Con igual número de sitios regulares</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>With as many random sites</source>
      <translation>Con igual número de sitios aleatorios</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Simulate</source>
      <translation>Simular</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>simulation, realisations, sequential, Gaussian, indicator, conditional, random field, Monte Carlo</source>
      <translation>simulación, realizaciones, secuencial, gaussiana, indicadores, condicional, campo aleatorio, Montecarlo</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Makes many equally likely maps that honour the points and vary as much as the real ground does.</source>
      <translation>Crea muchos mapas igual de probables que respetan los puntos y varían tanto como el terreno real.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>A kriged map is too smooth to tell how large an area passes a limit. Simulate 100 or more maps, one in each band, and give them to Summarise realisations.</source>
      <translation>Un mapa de kriging es demasiado suave para saber qué área supera un límite. Simule 100 mapas o más, uno en cada banda, y páselos a Resumir realizaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>A typed model describes the normal scores, with a sill of 1, unless they are switched off. Without points, type a model and give an extent to get random fields.</source>
      <translation>Un modelo escrito describe las puntuaciones normales, con meseta 1, salvo que se desactiven. Sin puntos, escriba un modelo e indique una extensión para obtener campos aleatorios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Realisations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>How many maps to make.</source>
      <translation>Cuántos mapas crear.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Gaussian suits most data. Choose indicator for classes, or where high values are connected.</source>
      <translation>La gaussiana sirve para la mayoría de los datos. Elija la de indicadores para clases, o si los valores altos están conectados.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Sequential Gaussian simulation</source>
      <translation>Simulación secuencial gaussiana</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Sequential indicator simulation</source>
      <translation>Simulación secuencial de indicadores</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Honour the points</source>
      <translation>Respetar los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>If off, the points give only the histogram and the variogram.</source>
      <translation>Si se desactiva, los puntos solo aportan el histograma y el variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Simulate normal scores</source>
      <translation>Simular puntuaciones normales</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Keeps the histogram of the points. If off, the values themselves are taken as normal.</source>
      <translation>Conserva el histograma de los puntos. Si se desactiva, los propios valores se toman como normales.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>0 for normal scores. It also takes the points' histogram as certain. Empty: each realisation allows for how far the points' mean and histogram may be off.</source>
      <translation>0 para puntuaciones normales. Además, el histograma de los puntos se da por cierto. Vacío: cada realización tiene en cuenta cuánto pueden desviarse la media y el histograma de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Neighbours of each cell</source>
      <translation>Vecinos de cada celda</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>The nearest points and simulated cells, up to 200. Empty: 24.</source>
      <translation>Los puntos y las celdas simuladas más cercanos, hasta 200. Vacío: 24.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>For indicator simulation. Empty: the deciles.</source>
      <translation>Para la simulación de indicadores. Vacío: los deciles.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>One band for each realisation.</source>
      <translation>Una banda por realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>The target features, with a field for each realisation: sim_1, sim_2...</source>
      <translation>Los objetivos, con un campo por realización: sim_1, sim_2...</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>simulation</source>
      <translation>simulación</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>A layer of targets can take {most} realisations, one a field; ask for fewer.</source>
      <translation>Una capa de objetivos admite {most} realizaciones, una por campo; pida menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>no valid position</source>
      <translation>sin posición válida</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>Realisation {number}</source>
      <translation>Realización {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>All honour the points.</source>
      <translation>Todas respetan los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>They are not tied to any point.</source>
      <translation>No están condicionadas a ningún punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>The target is the normal distribution with the model's mean and sill.</source>
      <translation>La referencia es la distribución normal con la media y la meseta del modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>Indicator: {name}</source>
      <translation>Indicador: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Summarise realisations</source>
      <translation>Resumir realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>summary, realisations, simulation, area, volume, exceedance, probability, quantile, e-type, risk</source>
      <translation>resumen, realizaciones, simulación, área, volumen, excedencia, probabilidad, cuantil, tipo E, riesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>grade, tonnage, cutoff, resource</source>
      <translation>ley, tonelaje, ley de corte, recursos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Tells from simulated maps how likely a limit is to be passed, and over how large an area and volume.</source>
      <translation>Indica, a partir de mapas simulados, qué probabilidad hay de superar un límite, y en qué área y volumen.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Areas are in the square units of the raster's CRS, or in square metres for longitude and latitude. A cell belongs to each polygon that holds its centre.</source>
      <translation>Las áreas van en las unidades cuadradas del SRC del ráster, o en metros cuadrados si está en longitud y latitud. Una celda pertenece a cada polígono que contiene su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Volume is value times area, summed over those cells: with a thickness, it is a true volume. Excess counts only the part of each value that is above the threshold.</source>
      <translation>El volumen es el valor por el área, sumado en esas celdas: si el valor es un espesor, es un volumen real. El exceso cuenta solo la parte de cada valor que supera el umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>For realisations in 3D it gives volumes instead of areas, and the grade-tonnage curve.</source>
      <translation>Con realizaciones en 3D da volúmenes en lugar de áreas, y la curva tonelaje-ley.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Give the area and the volume within each of these, such as parcels. Empty: the whole raster.</source>
      <translation>Da el área y el volumen dentro de cada uno, por ejemplo por parcela. Vacío: todo el ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Their mean, standard deviation and percentiles, for each polygon and threshold.</source>
      <translation>Su media, su desviación estándar y sus percentiles, por polígono y umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Field that names each polygon</source>
      <translation>Campo que nombra cada polígono</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Empty: its number.</source>
      <translation>Vacío: su número.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>For the grade-tonnage curve: tonnes in a cubic unit, or in 2D in a square one. Empty: 1.</source>
      <translation>Para la curva tonelaje-ley: toneladas por unidad cúbica, o en 2D por unidad cuadrada. Vacío: 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Of the realisations, cell by cell.</source>
      <translation>De las realizaciones, celda por celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Area and volume</source>
      <translation>Área y volumen</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Area and volume of each realisation</source>
      <translation>Área y volumen de cada realización</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>A table with one row for each polygon, threshold and realisation.</source>
      <translation>Una tabla con una fila por polígono, umbral y realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Grade-tonnage curve</source>
      <translation>Curva tonelaje-ley</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>The tonnage, grade and content above each cutoff, with their P5, P50 and P95.</source>
      <translation>El tonelaje, la ley y el contenido por encima de cada ley de corte, con sus P5, P50 y P95.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Mean area above the first threshold</source>
      <translation>Área media por encima del primer umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Mean volume above the first threshold</source>
      <translation>Volumen medio por encima del primer umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>{count} realisations</source>
      <translation>{count} realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>grade and tonnage</source>
      <translation>tonelaje y ley</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>The levels of the realisations must rise in even steps; simulate them again.</source>
      <translation>Los niveles de las realizaciones deben subir a pasos iguales; vuelva a simularlas.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>The density must be above 0; leave it empty to get volumes.</source>
      <translation>La densidad debe ser mayor que 0; déjela vacía para obtener volúmenes.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>Classes have no grade; skip the grade-tonnage curve.</source>
      <translation>Las clases no tienen ley; omita la curva tonelaje-ley.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>The raster has only one band; choose one with a realisation in each band.</source>
      <translation>El ráster tiene una sola banda; elija uno con una realización en cada banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>With only {count} realisations these figures are rough; 100 or more are better.</source>
      <translation>Con solo {count} realizaciones, estas cifras son aproximadas; conviene usar 100 o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>The realisations hold classes, so only their probabilities and areas have a meaning.</source>
      <translation>Las realizaciones contienen clases, así que solo tienen sentido sus probabilidades y sus áreas.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>No threshold was given, so the median is used: {threshold}.</source>
      <translation>No se indicó un umbral, así que se usa la mediana: {threshold}.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>mean</source>
      <translation>media</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>standard deviation</source>
      <translation>desviación estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>quantiles</source>
      <translation>cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>The share of the realisations in which it is so.</source>
      <translation>La proporción de las realizaciones en que se cumple.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>Quantiles: the true value is below P90, for example, with a chance of 90%.</source>
      <translation>Cuantiles: por ejemplo, el valor verdadero es menor que P90 con una probabilidad del 90%.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>each realisation</source>
      <translation>cada realización</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>area and volume</source>
      <translation>área y volumen</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/uncertainty_run.py" />
      <source>Each target must be one point; split them with Multipart to singleparts.</source>
      <translation>Cada objetivo debe ser un solo punto; sepárelos con Multiparte a monoparte.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/uncertainty_run.py" />
      <source>The model describes the normal scores, whose sill is 1.</source>
      <translation>El modelo describe las puntuaciones normales, cuya meseta es 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Compare methods</source>
      <translation>Comparar métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>compare, rank, best, cross-validation, interpolate, accuracy, kriging, idw, spline</source>
      <translation>comparar, clasificar, mejor, validación cruzada, interpolar, exactitud, kriging, idw, spline</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Ranks interpolation methods by how well they estimate your own points when those are hidden.</source>
      <translation>Clasifica los métodos de interpolación según lo bien que estiman sus propios puntos cuando estos se ocultan.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Each method is tuned without the points it is scored on. The report shows the maps side by side, and says whether the winner's lead is more than noise.</source>
      <translation>Cada método se calibra sin los puntos con los que se evalúa. El informe muestra los mapas lado a lado e indica si la ventaja del ganador es algo más que azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Leave-one-out for up to 10 points, else k-fold</source>
      <translation>Dejando uno fuera hasta 10 puntos; con más, k grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>For points on lines or in clusters, choose the last: it estimates from as far off as the map's cells are.</source>
      <translation>Para puntos en líneas o agrupados, elija la última: estima desde tan lejos como quedan las celdas del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Two or more.</source>
      <translation>Dos o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>A comparison needs two methods or more; choose another.</source>
      <translation>Una comparación necesita dos métodos o más; elija otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>{name} (ranking of methods)</source>
      <translation>{name} (clasificación de métodos)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Jackknife and bootstrap</source>
      <translation>Jackknife y bootstrap</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>resampled</source>
      <translation>remuestreado</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>jackknife, bootstrap, resampling, uncertainty, standard error, sensitivity, interpolate</source>
      <translation>jackknife, bootstrap, remuestreo, incertidumbre, error estándar, sensibilidad, interpolar</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Shows how much a map depends on which points happened to be sampled, for any method.</source>
      <translation>Muestra cuánto depende un mapa de qué puntos se llegaron a muestrear, con cualquier método.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>This standard error says how much the estimate changes with the choice of points. It leaves out the variation between them, so the true value may lie much farther off.</source>
      <translation>Este error estándar indica cuánto cambia la estimación según los puntos elegidos. No incluye la variación entre ellos, así que el valor verdadero puede estar mucho más lejos.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The bootstrap's resamples. With more points than this, the jackknife leaves out groups.</source>
      <translation>Las remuestras del bootstrap. Si hay más puntos que este número, el jackknife excluye grupos.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Its settings are under the advanced parameters.</source>
      <translation>Su configuración está en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Resampling</source>
      <translation>Remuestreo</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The jackknife leaves out each point in turn. The bootstrap draws points at random, with repeats.</source>
      <translation>El jackknife excluye cada punto por turno. El bootstrap extrae puntos al azar, con repetición.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Jackknife</source>
      <translation>Jackknife</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Bootstrap</source>
      <translation>Bootstrap</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Resamples</source>
      <translation>Remuestras</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The jackknife magnifies every change of neighbours, so its map can be speckled and pass the data's range; for a smoother one, use the bootstrap, or set the maximum number of points to 0.</source>
      <translation>El jackknife amplifica cada cambio de vecinos, así que su mapa puede salir moteado y exceder el rango de los datos; para suavizarlo, use el bootstrap o ponga 0 como máximo de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The validation is that of the method itself, on all the points.</source>
      <translation>La validación es la del propio método, con todos los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>Validate a raster against points</source>
      <translation>Validar un ráster con puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>validate, accuracy, error, rmse, check points, residuals, dem</source>
      <translation>validar, exactitud, error, rmse, puntos de control, residuos, mde, dem</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>Compares a raster from any program with measurements that were not used to make it.</source>
      <translation>Compara un ráster de cualquier programa con mediciones que no se usaron para crearlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>Each point is compared with the cell that holds it. Points that made the raster would flatter it.</source>
      <translation>Cada punto se compara con la celda que lo contiene. Los puntos con que se creó el ráster darían un resultado optimista.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>If the raster has one, it is checked too. The first band is read.</source>
      <translation>Si el ráster lo tiene, también se comprueba. Se lee la primera banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>Raster</source>
      <translation>Ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>The map to check, in any CRS.</source>
      <translation>El mapa que comprobar, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>The band to check.</source>
      <translation>La banda que comprobar.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>{name} (validation errors)</source>
      <translation>{name} (errores de validación)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>A standard error cannot be negative; check that the two rasters are not swapped.</source>
      <translation>Un error estándar no puede ser negativo; compruebe que los dos rásteres no están intercambiados.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Average variograms</source>
      <translation>Promediar variogramas</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>variogram, average, pool, combine, merge, directions</source>
      <translation>variograma, promedio, agrupar, combinar, fusionar, direcciones</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Combines variogram tables, such as those of several surveys, zones or directions.</source>
      <translation>Combina tablas de variograma, como las de varias campañas, zonas o direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Rows of the same variable, direction and lag class are averaged, weighted by their pairs. Other rows pass through unchanged.</source>
      <translation>Las filas con igual variable, dirección y clase de distancia se promedian, ponderadas por sus pares. Las demás pasan sin cambios.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Variogram tables</source>
      <translation>Tablas de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>From the Variogram tool, or your own.</source>
      <translation>De la herramienta Variograma, o las suyas propias.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Average across directions</source>
      <translation>Promediar entre direcciones</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Otherwise each direction stays apart.</source>
      <translation>Si no, cada dirección se mantiene aparte.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>The tables are of the same variable</source>
      <translation>Las tablas son de la misma variable</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Whatever it is called in each, as with zinc_2019 and zinc_2020.</source>
      <translation>Se llame como se llame en cada una, como zinc_2019 y zinc_2020.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Lag</source>
      <translation>Paso (lag)</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Regroups all rows into classes this wide, for tables whose classes differ or are not given.</source>
      <translation>Reagrupa todas las filas en clases de este ancho, para tablas cuyas clases difieren o no se indican.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Variogram table</source>
      <translation>Tabla de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>One row for each class of distance.</source>
      <translation>Una fila por clase de distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>There is no variogram table; choose one or more.</source>
      <translation>No hay ninguna tabla de variograma; elija una o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>{before} rows became {after}.</source>
      <translation>Las {before} filas quedaron en {after}.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>No two rows share a variable, a direction and a lag class, so nothing was averaged; average across directions or names, or give a lag to regroup them.</source>
      <translation>No hay dos filas con igual variable, dirección y clase de distancia, así que no se promedió nada; promedie entre direcciones o nombres, o indique un paso para reagruparlas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Average variogram</source>
      <translation>Variograma promedio</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Fit a variogram model</source>
      <translation>Ajustar un modelo de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>variogram, model, fit, least squares, nugget, sill, range, anisotropy, coregionalisation</source>
      <translation>variograma, modelo, ajuste, mínimos cuadrados, efecto pepita, meseta, alcance, anisotropía, corregionalización</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Fits a model to a variogram table by weighted least squares, or draws and scores a typed one.</source>
      <translation>Ajusta un modelo a una tabla de variograma por mínimos cuadrados ponderados, o dibuja y evalúa uno escrito.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>The table may come from the Variogram tool or be your own, with the fields distance, gamma and, if known, pairs and azimuth. With several variables the model is always valid for cokriging.</source>
      <translation>La tabla puede venir de la herramienta Variograma o ser suya, con los campos distance, gamma y, si se conocen, pairs y azimuth. Con varias variables, el modelo siempre es válido para cokriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>A bare text file of distance, pairs and gamma will do too, in any order and with or without a header. The log says which column was taken for each.</source>
      <translation>También sirve un simple archivo de texto con distancia, pares y gamma, en cualquier orden y con o sin encabezado. El registro dice qué columna se tomó para cada dato.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Distance field</source>
      <translation>Campo de distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Gamma field</source>
      <translation>Campo de gamma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Pairs field</source>
      <translation>Campo de pares</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Azimuth field</source>
      <translation>Campo de azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Dip field</source>
      <translation>Campo de inclinación</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>A layer or a text file, with one row for each class of distance.</source>
      <translation>Una capa o un archivo de texto, con una fila por clase de distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Variables to fit</source>
      <translation>Variables que ajustar</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Their names in the table, in the model's order, separated by semicolons. Empty: all.</source>
      <translation>Sus nombres en la tabla, en el orden del modelo, separados por punto y coma. Vacío: todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Empty: recognised by its name.</source>
      <translation>Vacío: se reconoce por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>There is no model to score; type one, or tick "{label}".</source>
      <translation>No hay ningún modelo que evaluar; escriba uno o marque «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Support and variance</source>
      <translation>Soporte y varianza</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>support, block, core, dispersion variance, extension variance, regularisation, mean variogram</source>
      <translation>soporte, bloque, testigo, varianza de dispersión, varianza de extensión, regularización, variograma medio</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Works out from a variogram model how much samples and blocks of given sizes vary.</source>
      <translation>Calcula, a partir de un modelo de variograma, cuánto varían las muestras y los bloques de tamaños dados.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The dispersion variance is that of the samples within a block. The extension variance is that of the error in taking one sample for its block. The regularised variograms are those that samples and blocks would show, to compare with an experimental one.</source>
      <translation>La varianza de dispersión es la de las muestras dentro de un bloque. La varianza de extensión es la del error de tomar una muestra como valor de su bloque. Los variogramas regularizados son los que mostrarían las muestras y los bloques, para compararlos con uno experimental.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Type sizes along x, y and z: 10 is a segment, 10; 20 a rectangle, and 0; 0; 2 a vertical core.</source>
      <translation>Escriba los tamaños en x, y, z: 10 es un segmento; «10; 20», un rectángulo; y «0; 0; 2», un testigo vertical.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Lengths along x, y and z, as in 10; 10; 5. Empty: a point.</source>
      <translation>Longitudes en x, y, z, como en 10; 10; 5. Vacío: un punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Azimuth, dip and roll, as in 30; -60. The first size then lies along that direction.</source>
      <translation>Azimut, inclinación y giro, como en 30; -60. El primer tamaño queda entonces en esa dirección.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The model of point values, as in "0.06 nugget + 0.6 spherical(900)".</source>
      <translation>El modelo de los valores puntuales, como en «0.06 nugget + 0.6 spherical(900)».</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Size of a sample</source>
      <translation>Tamaño de una muestra</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Size of a block</source>
      <translation>Tamaño de un bloque</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The samples' experimental variogram, to draw under the curves.</source>
      <translation>El variograma experimental de las muestras, para dibujarlo bajo las curvas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Orientation of the sample</source>
      <translation>Orientación de la muestra</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Orientation of the block</source>
      <translation>Orientación del bloque</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Place of the sample</source>
      <translation>Ubicación de la muestra</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The x, y and z of its centre, from the block's centre. Empty: at the centre.</source>
      <translation>Las coordenadas x, y, z de su centro, desde el centro del bloque. Vacío: en el centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Nugget between samples</source>
      <translation>Efecto pepita entre muestras</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>A nugget seen in the samples' own variogram. The model's nugget averages out over any size.</source>
      <translation>El efecto pepita que se ve en el variograma de las propias muestras. El del modelo se anula al promediar sobre cualquier tamaño.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The directions of the curves. Empty: the table's, or along the sample.</source>
      <translation>Las direcciones de las curvas. Vacío: las de la tabla, o a lo largo de la muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The step of the curves. Empty: chosen from the model.</source>
      <translation>El paso de las curvas. Vacío: se elige según el modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>How many steps.</source>
      <translation>Cuántos pasos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Regularised variograms</source>
      <translation>Variogramas regularizados</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The variograms of points, samples and blocks, by distance.</source>
      <translation>Los variogramas de puntos, muestras y bloques, según la distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Mean variogram within the sample</source>
      <translation>Variograma medio dentro de la muestra</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Mean variogram within the block</source>
      <translation>Variograma medio dentro del bloque</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Mean variogram between sample and block</source>
      <translation>Variograma medio entre muestra y bloque</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Dispersion variance</source>
      <translation>Varianza de dispersión</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Extension variance</source>
      <translation>Varianza de extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance_run.py" />
      <source>"{label}" takes at most three numbers.</source>
      <translation>«{label}» admite como máximo tres números.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance_run.py" />
      <source>The sample is larger than the block, so the dispersion variance has no meaning; swap their sizes.</source>
      <translation>La muestra es mayor que el bloque, así que la varianza de dispersión no tiene sentido; intercambie sus tamaños.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>variogram, semivariogram, experimental, cross, directional, cloud, autocorrelation, time series</source>
      <translation>variograma, semivariograma, experimental, cruzado, direccional, nube, autocorrelación, serie temporal</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Shows how values grow apart with distance, and fits a model that kriging can use.</source>
      <translation>Muestra cómo se diferencian los valores con la distancia y ajusta un modelo que el kriging puede usar.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Choose the points and the field, and press Run. To look for anisotropy, type azimuths such as 0; 45; 90; 135. Cross variograms, 3D, series in time or down holes, and rasters are under Advanced.</source>
      <translation>Elija los puntos y el campo, y pulse Ejecutar. Para buscar anisotropía, escriba azimuts como 0; 45; 90; 135. Los variogramas cruzados, el 3D, las series en el tiempo o a lo largo de sondeos y los rásteres están en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>A table with no geometry is read as a series in row order, in which an empty value leaves a gap. Under Advanced, each direction can have its own lag and tolerances.</source>
      <translation>Una tabla sin geometría se lee como una serie en el orden de sus filas, donde un valor vacío deja un hueco. En los parámetros avanzados, cada dirección puede tener su propio paso y sus tolerancias.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>The width of each class of distance. Empty: chosen from the data.</source>
      <translation>El ancho de cada clase de distancia. Vacío: se elige según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>How many classes of distance.</source>
      <translation>Cuántas clases de distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Degrees clockwise from north, as in 0; 45; 90; 135. Empty: all directions.</source>
      <translation>Grados en sentido horario desde el norte, como en 0; 45; 90; 135. Vacío: todas las direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Lag tolerance</source>
      <translation>Tolerancia del paso</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Centres the classes on multiples of the lag, and reaches this far to each side.</source>
      <translation>Centra las clases en múltiplos del paso y abarca esta distancia a cada lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Angle tolerance</source>
      <translation>Tolerancia angular</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>How many degrees a pair may stray from a direction, to each side.</source>
      <translation>Cuántos grados puede apartarse un par de una dirección, a cada lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Bandwidth</source>
      <translation>Ancho de banda</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>How far a pair may stray from a direction's line. Empty: no limit.</source>
      <translation>Cuánto puede apartarse un par de la línea de una dirección. Vacío: sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Vertical lag</source>
      <translation>Paso vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>The lag for dips steeper than 45°. Empty: the lag if it is given, or chosen from the heights.</source>
      <translation>El paso para inclinaciones de más de 45°. Vacío: el paso, si se indica, o se elige según las cotas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Lag of each direction</source>
      <translation>Paso de cada dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>In the order of the azimuths and dips, as in 100; 100; 0.5. It replaces the lags above.</source>
      <translation>En el orden de los azimuts y las inclinaciones, como en 100; 100; 0.5. Reemplaza los pasos anteriores.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Lag tolerance of each direction</source>
      <translation>Tolerancia del paso de cada dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>In the same order, as in 50; 50; 0.25. It replaces the lag tolerance above.</source>
      <translation>En el mismo orden, como en 50; 50; 0.25. Reemplaza la tolerancia del paso anterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Angle tolerance of each direction</source>
      <translation>Tolerancia angular de cada dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>In the same order, as in 22.5; 22.5; 5. It replaces the angle tolerance above.</source>
      <translation>En el mismo orden, como en 22.5; 22.5; 5. Reemplaza la tolerancia angular anterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Along a line: distance or date field</source>
      <translation>A lo largo de una línea: campo de distancia o fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Used instead of the geometry, so a plain table will do. Dates are measured in days.</source>
      <translation>Se usa en lugar de la geometría, así que basta una tabla. Las fechas se miden en días.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Along a line: field that names each series</source>
      <translation>A lo largo de una línea: campo que nombra cada serie</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Such as the well or drill hole. Pairs are formed within each, and pooled.</source>
      <translation>Como el pozo o el sondeo. Los pares se forman dentro de cada serie y luego se reúnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Variogram cloud</source>
      <translation>Nube variográfica</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>A line for each pair of the first field. Short lines with a high gamma point to outliers.</source>
      <translation>Una línea por cada par del primer campo. Las líneas cortas con gamma alto señalan valores atípicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_directions.py" />
      <source>{directions}: the lag is {lag} {unit}.</source>
      <translation>{directions}: el paso es de {lag} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_directions.py" />
      <source>{directions}: the lag is {lag} ± {tolerance} {unit}.</source>
      <translation>{directions}: el paso es de {lag} ± {tolerance} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_directions.py" />
      <source>{direction} is given twice, with different lags or tolerances; give it once, and run the tool again for the other.</source>
      <translation>La dirección «{direction}» aparece dos veces, con distintos pasos o tolerancias; indíquela una vez y ejecute de nuevo la herramienta para la otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_directions.py" />
      <source>"{label}" needs directions; type azimuths or dips, or leave it empty.</source>
      <translation>«{label}» necesita direcciones; escriba azimuts o inclinaciones, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_directions.py" />
      <source>"{label}" needs one number for each direction: {count} in all, not {given}. Separate them with semicolons.</source>
      <translation>«{label}» necesita un número por dirección: {count} en total, no {given}. Sepárelos con punto y coma.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_directions.py" />
      <source>The numbers in "{label}" must be above 0.</source>
      <translation>Los números de «{label}» deben ser mayores que 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>Azimuths have no one meaning over so much of the globe; leave them empty.</source>
      <translation>Los azimuts no tienen un sentido único en una parte tan grande del globo; déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>The boundedlinear model is valid only along a line; on a map, spherical is a safe one like it.</source>
      <translation>El modelo boundedlinear solo es válido a lo largo de una línea; en un mapa, spherical es parecido y seguro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>The cloud holds a random {count} of its pairs; use shorter lags for all.</source>
      <translation>La nube contiene {count} de sus pares, elegidos al azar; use pasos más cortos para tenerlos todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>variogram</source>
      <translation>variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>No pair of points falls in the classes asked for. Neighbours are about {spacing} {unit} apart and the data span {extent}; try a lag between those, or wider tolerances.</source>
      <translation>Ningún par de puntos cae en las clases pedidas. Los vecinos distan cerca de {spacing} {unit} y los datos abarcan {extent}; pruebe con un paso entre esos valores o con tolerancias mayores.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>{direction}: no pairs; try a longer lag, or wider tolerances or bandwidth.</source>
      <translation>{direction}: no hay pares; pruebe con un paso más largo, o con tolerancias o un ancho de banda mayores.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>{points} points, {pairs} pairs</source>
      <translation>{points} puntos, {pairs} pares</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>variogram cloud</source>
      <translation>nube variográfica</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Variogram map</source>
      <translation>Mapa variográfico</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>variogram, map, surface, anisotropy, direction, axes, ellipse, cross</source>
      <translation>variograma, mapa, superficie, anisotropía, dirección, ejes, elipse, cruzado</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Shows the variogram in every direction at once, and suggests the axes of anisotropy.</source>
      <translation>Muestra el variograma en todas las direcciones a la vez y sugiere los ejes de anisotropía.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The centre is a lag of 0. Low values stretch along the direction in which the data are most continuous. Give points or a raster, a model, or both to compare them. With one other field the map is of the cross variogram.</source>
      <translation>El centro es la separación 0. Los valores bajos se alargan en la dirección en que los datos son más continuos. Indique puntos o un ráster, un modelo, o ambos para compararlos. Con un campo más, el mapa es del variograma cruzado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The rasters' coordinates are lags, not places, so they have no CRS. In 3D each band is a level.</source>
      <translation>Las coordenadas de los rásteres son separaciones, no ubicaciones, así que no tienen SRC. En 3D, cada banda es un nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The size of each cell. Empty: chosen from the data.</source>
      <translation>El tamaño de cada celda. Vacío: se elige según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>How many cells to each side of the centre.</source>
      <translation>Cuántas celdas a cada lado del centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The model to draw. Empty: the one that the map suggests.</source>
      <translation>El modelo que dibujar. Vacío: el que sugiere el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>In 3D, the height of each cell. Empty: chosen from the data.</source>
      <translation>En 3D, la altura de cada celda. Vacío: se elige según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Number of vertical lags</source>
      <translation>Número de pasos verticales</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>In 3D, how many cells above and below the centre.</source>
      <translation>En 3D, cuántas celdas por encima y por debajo del centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Fewest pairs in a cell</source>
      <translation>Mínimo de pares por celda</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Cells with fewer stay empty.</source>
      <translation>Las celdas con menos quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>That of the data or, with no data, that of the model.</source>
      <translation>El de los datos o, si no hay datos, el del modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>How many pairs each cell holds.</source>
      <translation>Cuántos pares contiene cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Map of the model</source>
      <translation>Mapa del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>On the same cells.</source>
      <translation>En las mismas celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Azimuth of the major axis</source>
      <translation>Azimut del eje mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Dip</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Roll</source>
      <translation>Giro</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Minor range / major range</source>
      <translation>Alcance menor / alcance mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Vertical range / major range</source>
      <translation>Alcance vertical / alcance mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>There is nothing to map; choose points or a raster, or type a model.</source>
      <translation>No hay nada que representar; elija puntos o un ráster, o escriba un modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>A model has no pairs; choose points, or skip that output.</source>
      <translation>Un modelo no tiene pares; elija puntos u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>The map suggests no model, so the map of the model is empty; type one to draw it.</source>
      <translation>El mapa no sugiere ningún modelo, así que el mapa del modelo está vacío; escriba uno para dibujarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>variogram map</source>
      <translation>mapa variográfico</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>variogram map, pairs</source>
      <translation>mapa variográfico, pares</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>variogram map, model</source>
      <translation>mapa variográfico, modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>A cross map is of two variables; choose just one other.</source>
      <translation>Un mapa cruzado es de dos variables; elija solo una más.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>No cell of the map holds enough pairs. The data span {extent} {unit}; try a longer lag, or ask for fewer pairs in a cell.</source>
      <translation>Ninguna celda del mapa tiene pares suficientes. Los datos abarcan {extent} {unit}; pruebe con un paso mayor o pida menos pares por celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/estimates.py" />
      <source>A target made of several points gets the mean of their estimates, and no standard error.</source>
      <translation>Un objetivo formado por varios puntos recibe la media de sus estimaciones, sin error estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/estimates.py" />
      <source>{count} target has no estimate: {reason}.</source>
      <translation>{count} objetivo no tiene estimación: {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/estimates.py" />
      <source>{count} targets have no estimate: {reason}.</source>
      <translation>{count} objetivos no tienen estimación: {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/estimates.py" />
      <source>At {count} target, {remark}.</source>
      <translation>En {count} objetivo, {remark}.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/estimates.py" />
      <source>At {count} targets, {remark}.</source>
      <translation>En {count} objetivos, {remark}.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/method_settings.py" />
      <source>with the same barriers</source>
      <translation>con las mismas barreras</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/method_settings.py" />
      <source>with the same covariates</source>
      <translation>con las mismas covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/method_settings.py" />
      <source>Give each a lowest allowed estimate of 0.</source>
      <translation>En todas, ponga 0 en «Estimación mínima permitida».</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/method_settings.py" />
      <source>Run these tools, and add their maps with these weights in the raster calculator.</source>
      <translation>Ejecute estas herramientas y sume sus mapas con estos pesos en la calculadora ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/method_settings.py" />
      <source>The standard error is smoothed and scaled by the errors at hidden points, so it cannot be made by hand.</source>
      <translation>El error estándar se suaviza y se escala con los errores de los puntos ocultos, así que no puede calcularse a mano.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/method_settings.py" />
      <source>The standard error is {factor} times the square root of the weighted mean of the krigings' variances.</source>
      <translation>El error estándar es {factor} veces la raíz cuadrada de la media ponderada de las varianzas de kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>Points left out</source>
      <translation>Puntos excluidos</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>None: every point was used.</source>
      <translation>Ninguno: se usaron todos los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>Tool</source>
      <translation>Herramienta</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/record.py" />
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../engine/automatic/comparison.py" />
      <source>No point could be estimated by every method; leave out those that stop at the points' outline.</source>
      <translation>Ningún punto se pudo estimar con todos los métodos; excluya los que no pasan del contorno de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging, smooth model</source>
      <translation>Kriging, modelo suave</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging, rough model</source>
      <translation>Kriging, modelo rugoso</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>{method}, of logarithms</source>
      <translation>{method}, de los logaritmos</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging of Box-Cox values</source>
      <translation>Kriging de valores Box-Cox</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging of normal scores</source>
      <translation>Kriging de puntuaciones normales</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>{method}, with covariates</source>
      <translation>{method}, con covariables</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging with a linear trend</source>
      <translation>Kriging con tendencia lineal</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging with curved relations to the covariates</source>
      <translation>Kriging con relaciones curvas con las covariables</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>{method}, of Box-Cox values</source>
      <translation>{method}, de los valores Box-Cox</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>The covariates were not used, since they tell nothing that the points around do not.</source>
      <translation>No se usaron las covariables, porque no aportan nada que no digan ya los puntos vecinos.</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>Kriging around the barriers</source>
      <translation>Kriging con las barreras</translation>
    </message>
    <message>
      <location filename="../engine/automatic/trials.py" />
      <source>No point could be estimated from the others.</source>
      <translation>Ningún punto se pudo estimar a partir de los demás.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/cholesky.py" />
      <source>The equations around the barriers could not be solved; try a larger nugget, or a simpler trend.</source>
      <translation>No se pudieron resolver las ecuaciones con las barreras; pruebe un efecto pepita mayor o una tendencia más simple.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/mesh.py" />
      <source>No point lies in the water; check the CRS of the points and of the barriers.</source>
      <translation>Ningún punto está en el agua; revise el SRC de los puntos y el de las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Barrier kriging uses all the points; leave out the search.</source>
      <translation>El kriging con barreras usa todos los puntos; no indique una búsqueda.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Barrier kriging takes points only; use kriging for means over polygons.</source>
      <translation>El kriging con barreras solo admite puntos; use el kriging para medias sobre polígonos.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>The model's range is too short for the mesh, whose cells are {size} wide, so the map lacks fine detail; map a smaller area, or use Kriging with barriers in its search.</source>
      <translation>El alcance del modelo es demasiado corto para la red de cálculo, cuyas celdas miden {size}, así que al mapa le falta detalle; haga el mapa de un área menor, o use Kriging con barreras en su búsqueda.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Barrier kriging needs a nugget and one matern of smoothness 1 or 2, without anisotropy, as in "0.05 nugget + 0.6 matern(900, smoothness=1)"; leave the model empty to have one fitted.</source>
      <translation>El kriging con barreras necesita un efecto pepita y un solo matern de suavidad 1 o 2, sin anisotropía, como en «0.05 nugget + 0.6 matern(900, smoothness=1)»; deje el modelo vacío para que se ajuste uno.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Most points lie inside the barriers' polygons, so those were taken as the water.</source>
      <translation>La mayoría de los puntos está dentro de los polígonos de las barreras, así que se tomaron como el agua.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Most points lie outside the barriers' polygons, so those were taken as the land.</source>
      <translation>La mayoría de los puntos está fuera de los polígonos de las barreras, así que se tomaron como la tierra.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Among the points the mesh has cells of {size}, and follows the barriers to within {step}.</source>
      <translation>Entre los puntos, la red de cálculo tiene celdas de {size} y sigue las barreras con una precisión de {step}.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Some channels or inlets are too narrow for the mesh to hold their shape, but they were kept open.</source>
      <translation>Algunos canales o ensenadas son demasiado estrechos para que la red de cálculo conserve su forma, pero se mantuvieron abiertos.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} point lay just on the land side of the shore, and was moved to the water.</source>
      <translation>{count} punto estaba en tierra, junto a la orilla, y se movió al agua.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} points lay just on the land side of the shore, and were moved to the water.</source>
      <translation>{count} puntos estaban en tierra, junto a la orilla, y se movieron al agua.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} point lies well inland, and was left out; check its place and the barriers.</source>
      <translation>{count} punto está tierra adentro y se excluyó; revise su posición y las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} points lie well inland, and were left out; check their places and the barriers.</source>
      <translation>{count} puntos están tierra adentro y se excluyeron; revise sus posiciones y las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} point lies in a pond too small for the mesh, and was left out; map that pond on its own.</source>
      <translation>{count} punto está en una laguna demasiado pequeña para la red de cálculo y se excluyó; haga aparte el mapa de esa laguna.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} points lie in ponds too small for the mesh, and were left out; map those on their own.</source>
      <translation>{count} puntos están en lagunas demasiado pequeñas para la red de cálculo y se excluyeron; haga aparte sus mapas.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/surface.py" />
      <source>on land</source>
      <translation>en tierra</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/surface.py" />
      <source>cut off from every point by the barriers</source>
      <translation>sin comunicación con ningún punto, por las barreras</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/surface.py" />
      <source>in water too small for the mesh</source>
      <translation>en un cuerpo de agua demasiado pequeño para la red de cálculo</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/water.py" />
      <source>Each barrier needs one row of finite coordinates a vertex.</source>
      <translation>Cada barrera necesita una fila de coordenadas finitas por vértice.</translation>
    </message>
    <message>
      <location filename="../engine/common/wording.py" />
      <source>12,345</source>
      <translation>12 345</translation>
    </message>
    <message>
      <location filename="../engine/core/duplicates.py" />
      <source>Duplicates are merged by one of: {rules}.</source>
      <translation>Los duplicados se fusionan con una de estas reglas: {rules}.</translation>
    </message>
    <message>
      <location filename="../engine/core/duplicates.py" />
      <source>{count} points share their place with another, as at ({place}); remove them, or choose a way to merge duplicate points.</source>
      <translation>{count} puntos comparten ubicación con otro, como en ({place}); elimínelos o elija una forma de fusionar los puntos duplicados.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>too few other points</source>
      <translation>los demás puntos son muy pocos</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>Samples at the same place were averaged, leaving {count}.</source>
      <translation>Se promediaron las muestras de una misma ubicación, y quedaron {count}.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>There is only {count} usable point, and at least {needed} at different places are needed; add points or widen the selection.</source>
      <translation>Solo hay {count} punto utilizable y hacen falta al menos {needed} en ubicaciones distintas; añada puntos o amplíe la selección.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>There are only {count} usable points, and at least {needed} at different places are needed; add points or widen the selection.</source>
      <translation>Solo hay {count} puntos utilizables y hacen falta al menos {needed} en ubicaciones distintas; añada puntos o amplíe la selección.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>This method works in a plane; give two coordinates a point.</source>
      <translation>Este método trabaja en un plano; indique dos coordenadas por punto.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>The samples have {samples} coordinates each but the targets have {targets}; give one row a target, with the samples' columns.</source>
      <translation>Las muestras tienen {samples} coordenadas cada una, pero los objetivos tienen {targets}; indique una fila por objetivo, con las columnas de las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>This method estimates at points only; use kriging for means over blocks.</source>
      <translation>Este método solo estima en puntos; use kriging para obtener medias de bloques.</translation>
    </message>
    <message>
      <location filename="../engine/core/grid.py" />
      <source>A cell size of {size} gives {columns} x {rows} cells, and the limit is 2 billion; try {suggestion}, or leave it empty.</source>
      <translation>Un tamaño de celda de {size} da {columns} x {rows} celdas, y el límite es de 2000 millones; pruebe con {suggestion} o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/core/grid.py" />
      <source>The cell size must be above 0; leave it empty to have one chosen.</source>
      <translation>El tamaño de celda debe ser mayor que 0; déjelo vacío para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>Coordinates need one row a point and one to three columns.</source>
      <translation>Las coordenadas necesitan una fila por punto y de una a tres columnas.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>There are {points} points but {rows} rows of {name}; give one a point.</source>
      <translation>Hay {points} puntos, pero {rows} filas de {name}; indique una por punto.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>All the supports need the same number of dimensions as the points.</source>
      <translation>Todos los soportes necesitan el mismo número de dimensiones que los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>A measurement error cannot be negative; give its standard deviation.</source>
      <translation>Un error de medición no puede ser negativo; indique su desviación estándar.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>Some samples hold NaN or infinite numbers; leave them out first.</source>
      <translation>Algunas muestras contienen NaN o números infinitos; exclúyalas antes.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>Bounds need a lower and a higher number for a censored sample, and NaN for the others.</source>
      <translation>Los límites necesitan un número menor y otro mayor para una muestra censurada, y NaN para las demás.</translation>
    </message>
    <message>
      <location filename="../engine/covariates/curved.py" />
      <source>the relation to the covariates</source>
      <translation>la relación con las covariables</translation>
    </message>
    <message>
      <location filename="../engine/covariates/gaps.py" />
      <source>a covariate had no value, so the estimate was made without it</source>
      <translation>una covariable no tenía valor, así que se estimó sin ella</translation>
    </message>
    <message>
      <location filename="../engine/covariates/gaps.py" />
      <source>the class has no point, so the estimate is that of all the classes, with a wider error</source>
      <translation>la clase no tiene ningún punto, así que la estimación es la del conjunto de las clases, con un error mayor</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>The tension must be from 0 to 1.</source>
      <translation>La tensión debe estar entre 0 y 1.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Minimum curvature is solved on square cells; give a grid of those.</source>
      <translation>La mínima curvatura se resuelve en celdas cuadradas; indique una malla que las tenga.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Minimum curvature solves {columns} x {rows} cells at once, over the map and all the points, and this computer can take about {most}; try a cell size of {suggestion}, or use a spline.</source>
      <translation>La mínima curvatura resuelve {columns} x {rows} celdas a la vez, sobre el mapa y todos los puntos, y este equipo admite unas {most}; pruebe con un tamaño de celda de {suggestion} o use un spline.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Points in the same cell, or under half a cell apart, were averaged, leaving {count}.</source>
      <translation>Se promediaron los puntos de una misma celda o a menos de media celda entre sí, y quedaron {count}.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>shut off from every point by barriers</source>
      <translation>sin acceso a ningún punto a causa de las barreras</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>the surface was continued straight on beyond the grid</source>
      <translation>la superficie se prolongó en línea recta más allá de la malla</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Leave-one-out uses the spline that this surface approaches; k-fold solves the grid itself.</source>
      <translation>La validación dejando uno fuera usa el spline al que tiende esta superficie; la de k grupos resuelve la propia malla.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Barriers shut every point off from the nearest cells; use smaller cells.</source>
      <translation>Las barreras aíslan todos los puntos de las celdas más cercanas; use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>{count} point was not used: barriers shut it off from the nearest cells; use smaller cells.</source>
      <translation>No se usó {count} punto: las barreras lo aíslan de las celdas más cercanas; use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>{count} points were not used: barriers shut them off from the nearest cells; use smaller cells.</source>
      <translation>No se usaron {count} puntos: las barreras los aíslan de las celdas más cercanas; use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>The map misses {count} crowded point by {misfit}; smaller cells follow it better.</source>
      <translation>El mapa se aparta en {misfit} de {count} punto muy próximo a otros; con celdas más pequeñas lo sigue mejor.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>The map misses {count} crowded points by up to {misfit}; smaller cells follow them better.</source>
      <translation>El mapa se aparta hasta en {misfit} de {count} puntos muy próximos a otros; con celdas más pequeñas los sigue mejor.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/multigrid.py" />
      <source>The surface did not settle fully, and may be off by about {error}; add some tension, or use larger cells.</source>
      <translation>La superficie no convergió del todo y puede tener un error de cerca de {error}; añada algo de tensión o use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/extremes.py" />
      <source>the estimate is far outside the data's range; set a radius or a mask to map only near the points</source>
      <translation>la estimación queda muy lejos del intervalo de los datos; indique un radio o una máscara para interpolar solo cerca de los puntos</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/extremes.py" />
      <source>the estimate is far outside the data's range; set a mask, or choose a method that swings less</source>
      <translation>la estimación queda muy lejos del intervalo de los datos; indique una máscara o elija un método que oscile menos</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/plane.py" />
      <source>The points lie on one straight line, so they do not define a surface; add points beside the line, or use inverse distance or kriging.</source>
      <translation>Los puntos están en una misma recta, así que no definen una superficie; añada puntos fuera de ella, o use distancia inversa o kriging.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/radial.py" />
      <source>The spline's equations are unstable, because some points are very close together; raise the smoothing or leave it empty, or shorten the spline's length.</source>
      <translation>Las ecuaciones del spline son inestables porque algunos puntos están muy juntos; aumente el suavizado o déjelo vacío, o reduzca la longitud del spline.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/settings.py" />
      <source>The spline's kernel is one of: {kernels}.</source>
      <translation>El núcleo del spline es uno de estos: {kernels}.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/settings.py" />
      <source>The smoothing must be 0 or more; leave it empty to have it chosen.</source>
      <translation>El suavizado debe ser 0 o más; déjelo vacío para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/settings.py" />
      <source>The spline's length must be above 0; leave it empty to have it chosen.</source>
      <translation>La longitud del spline debe ser mayor que 0; déjela vacía para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/settings.py" />
      <source>A B-spline takes from 0 to {most} inner knots.</source>
      <translation>Un B-spline admite de 0 a {most} nudos interiores.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/settings.py" />
      <source>A B-spline cannot stop at barriers; choose another kernel, or use minimum curvature.</source>
      <translation>Un B-spline no puede detenerse en las barreras; elija otro núcleo o use mínima curvatura.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>Along one coordinate the spline is the natural cubic one, which has no "{kernel}" form; leave the kernel at its default.</source>
      <translation>Con una sola coordenada, el spline es el cúbico natural, que no tiene forma «{kernel}»; deje el núcleo predeterminado.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>The search and the knots were not used: along one coordinate, one spline takes all the points.</source>
      <translation>No se usaron la búsqueda ni los nudos: con una sola coordenada, un único spline toma todos los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>The search was not used: a B-spline is fitted to all the points at once.</source>
      <translation>No se usó la búsqueda: un B-spline se ajusta a todos los puntos a la vez.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>The number of knots was not used: only a B-spline has knots.</source>
      <translation>No se usó el número de nudos: solo un B-spline tiene nudos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>A trend has a degree from 1 to {degree}, and 0 to {harmonics} harmonics.</source>
      <translation>Una tendencia tiene un grado de 1 a {degree}, y de 0 a {harmonics} armónicos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>Harmonics belong to a global trend; set them to 0, or turn the local fit off.</source>
      <translation>Los armónicos son propios de una tendencia global; póngalos en 0 o desactive la tendencia local.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>The wavelength must be above 0; leave it empty for the extent of the points.</source>
      <translation>La longitud de onda debe ser mayor que 0; déjela vacía para usar la extensión de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>A local trend of this degree needs at least {needed} points in each estimate; raise the maximum, or lower the degree.</source>
      <translation>Una tendencia local de este grado necesita al menos {needed} puntos en cada estimación; aumente el máximo o reduzca el grado.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>The points lie on a line, which does not determine a trend surface; use inverse distance.</source>
      <translation>Los puntos están alineados, lo que no determina una superficie de tendencia; use distancia inversa.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>The points are on too few rows or lines for so many terms; lower the degree or the harmonics.</source>
      <translation>Los puntos están en muy pocas filas o líneas para tantos términos; reduzca el grado o los armónicos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>the points were too few or in line, so a lower degree was used</source>
      <translation>los puntos eran muy pocos o estaban alineados, así que se usó un grado menor</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>This trend has {terms} terms and needs at least as many points, not {count}; add points, or lower the degree or the harmonics.</source>
      <translation>Esta tendencia tiene {terms} términos y necesita al menos otros tantos puntos, no {count}; añada puntos, o reduzca el grado o los armónicos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/tin.py" />
      <source>The longest side must be above 0; leave it empty for no limit.</source>
      <translation>El lado máximo debe ser mayor que 0; déjelo vacío para que no haya límite.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/tin.py" />
      <source>Every triangle has a side longer than {limit}; try {suggestion}, or leave the limit empty.</source>
      <translation>Todos los triángulos tienen un lado mayor que {limit}; pruebe con {suggestion} o deje vacío el límite.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/tin.py" />
      <source>in a triangle with too long a side</source>
      <translation>en un triángulo con un lado demasiado largo</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/triangulation.py" />
      <source>{count} point is too close to another to be triangulated, and was not used; look for a stray point far from the rest.</source>
      <translation>{count} punto está demasiado cerca de otro para triangularlo y no se usó; busque algún punto perdido lejos del resto.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/triangulation.py" />
      <source>{count} points are too close to others to be triangulated, and were not used; look for a stray point far from the rest.</source>
      <translation>{count} puntos están demasiado cerca de otros para triangularlos y no se usaron; busque algún punto perdido lejos del resto.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/triangulation.py" />
      <source>outside the convex hull of the points</source>
      <translation>fuera de la envolvente convexa de los puntos</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/inverse_distance.py" />
      <source>The variant is one of: {variants}.</source>
      <translation>La variante es una de estas: {variants}.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/inverse_distance.py" />
      <source>The power and the smoothing distance must be finite numbers, 0 or more.</source>
      <translation>La potencia y la distancia de suavizado deben ser números finitos, 0 o más.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/inverse_distance.py" />
      <source>"{name}" must be above 0</source>
      <translation>«{name}» debe ser mayor que 0</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/inverse_distance.py" />
      <source>the points lie on a line, so classic weights were used</source>
      <translation>los puntos están alineados, así que se usaron los pesos clásicos</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/nearest.py" />
      <source>Nearest neighbour uses one point; leave the number of points and sectors unset.</source>
      <translation>El vecino más cercano usa un solo punto; deje sin definir el número de puntos y de sectores.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/composites.py" />
      <source>The composite length is too short; give a longer one, or leave it empty.</source>
      <translation>La longitud de los compósitos es demasiado corta; indique una mayor o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/composites.py" />
      <source>In the composites of "{name}", a result below a limit counts as half of it, one above a limit as that limit, and other text as unsampled.</source>
      <translation>En los compósitos de «{name}», un resultado por debajo de un límite cuenta como su mitad, uno por encima cuenta como ese límite, y cualquier otro texto como no muestreado.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>the depth</source>
      <translation>la profundidad</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>{count} hole has no survey, and was taken as vertical.</source>
      <translation>{count} sondaje no tiene desviaciones y se tomó como vertical.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>{count} holes have no survey, and were taken as vertical.</source>
      <translation>{count} sondajes no tienen desviaciones y se tomaron como verticales.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Collars with no name or no height were left out.</source>
      <translation>Se excluyeron los collares sin nombre o sin cota.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>"{key}" has two different places in the table of coordinates (line {line}); keep one of them.</source>
      <translation>«{key}» tiene dos lugares distintos en la tabla de coordenadas (línea {line}); conserve solo uno.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>the azimuth</source>
      <translation>el acimut</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>the dip</source>
      <translation>la inclinación</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Surveys of holes with no collar were left out.</source>
      <translation>Se excluyeron las desviaciones de sondajes sin collar.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>No row of "{table}" has a dip and a collar; check its columns.</source>
      <translation>Ninguna fila de «{table}» tiene inclinación y collar; revise sus columnas.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Surveys with no valid depth, azimuth or dip were left out.</source>
      <translation>Se excluyeron las desviaciones sin profundidad, acimut o inclinación válidos.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>The hole "{hole}" turns right back on itself; check the signs of its dips.</source>
      <translation>El sondaje «{hole}» vuelve sobre sí mismo; revise los signos de sus inclinaciones.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Surveys that repeat a depth of their hole were left out.</source>
      <translation>Se excluyeron las desviaciones que repiten una profundidad de su sondaje.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Holes turn by more than 45° between two surveys, and were drawn so.</source>
      <translation>Hay sondajes que giran más de 45° entre dos mediciones, y se trazaron así.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Holes point upward, and were drawn so.</source>
      <translation>Hay sondajes que apuntan hacia arriba, y se trazaron así.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>A positive dip was taken as downward.</source>
      <translation>La inclinación positiva se tomó como descendente.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>A negative dip was taken as downward.</source>
      <translation>La inclinación negativa se tomó como descendente.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Dips were taken as angles from the vertical, with 0 straight down.</source>
      <translation>Las inclinaciones se tomaron como ángulos desde la vertical, con 0 hacia abajo.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>the depth "from"</source>
      <translation>la profundidad «desde»</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>the depth "to"</source>
      <translation>la profundidad «hasta»</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>No hole of the intervals, such as "{first}", is among the collars, such as "{second}"; give the column that names the holes.</source>
      <translation>Ningún sondaje de los tramos, como «{first}», está entre los collares, como «{second}»; indique la columna con el nombre de los sondajes.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>Intervals of holes with no collar were left out.</source>
      <translation>Se excluyeron los tramos de sondajes sin collar.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>Reversed intervals, which end above their start, were left out.</source>
      <translation>Se excluyeron los tramos invertidos, que terminan por encima de su inicio.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>Intervals with no valid depths or no length were left out.</source>
      <translation>Se excluyeron los tramos sin profundidades válidas o sin longitud.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>No interval has a length; check the columns of the depths "from" and "to".</source>
      <translation>Ningún tramo tiene longitud; revise las columnas de las profundidades «desde» y «hasta».</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>Intervals overlap the one above; a composite takes their mean.</source>
      <translation>Hay tramos que se solapan con el anterior; un compósito toma su media.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>Intervals have a gap above them, which stays unsampled.</source>
      <translation>Hay tramos con un hueco por encima, que queda sin muestrear.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/problems.py" />
      <source>{hole} on line {line}</source>
      <translation>{hole} en la línea {line}</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/problems.py" />
      <source>{count} more in the table of problems</source>
      <translation>{count} más en la tabla de problemas</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/tables.py" />
      <source>No column of "{table}" is named like {what}; give its name or position under Advanced, from: {names}.</source>
      <translation>Ninguna columna de «{table}» parece ser {what}; indique su nombre o su posición en los parámetros avanzados, de entre: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/tables.py" />
      <source>The columns used from "{table}" are {names}.</source>
      <translation>Las columnas usadas de «{table}» son {names}.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} of the {total} values are below a detection limit. Report that, and the highest values: a mean or a median would be mostly guesswork.</source>
      <translation>{count} de los {total} valores están por debajo de un límite de detección. Informe de eso y de los valores más altos: una media o una mediana serían casi pura conjetura.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} of the {total} values are below a detection limit. The statistics allow for them by regression on order statistics.</source>
      <translation>{count} de los {total} valores están por debajo de un límite de detección. Los estadísticos los tienen en cuenta mediante regresión sobre estadísticos de orden.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Values above a limit count as that limit, so the mean and the spread run low.</source>
      <translation>Los valores por encima de un límite cuentan como ese límite, así que la media y la dispersión salen bajas.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Every value is {value}, so there is no pattern to map.</source>
      <translation>Todos los valores son {value}, así que no hay ningún patrón que representar.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>With only {count} values, every figure here is rough.</source>
      <translation>Con solo {count} valores, todas estas cifras son aproximadas.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{value} looks like a code for no data; if it is, give it as "{label}".</source>
      <translation>{value} parece un código de «sin dato»; si lo es, escríbalo en «{label}».</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{share} of the values equal the minimum, {value}, as at a detection limit. No transform spreads them out; to map where a limit is passed, use indicators.</source>
      <translation>El {share} de los valores es igual al mínimo, {value}, como ocurre con un límite de detección. Ninguna transformación los separa; para ver dónde se supera un límite, use indicadores.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>The values are not strongly skewed (skewness {skewness}), and need no transform.</source>
      <translation>Los valores no son muy asimétricos (asimetría {skewness}) y no necesitan transformación.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>A few high values stretch the histogram (skewness {skewness}) and would dominate a map.</source>
      <translation>Unos pocos valores altos alargan el histograma (asimetría {skewness}) y dominarían un mapa.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>A few low values stretch the histogram (skewness {skewness}) and would dominate a map.</source>
      <translation>Unos pocos valores bajos alargan el histograma (asimetría {skewness}) y dominarían un mapa.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Use normal scores, and check the extremes for errors.</source>
      <translation>Use puntuaciones normales y compruebe que los extremos no son errores.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Use the log transform, which leaves a skewness of {skewness}.</source>
      <translation>Use la transformación logarítmica, que deja una asimetría de {skewness}.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Use the Box-Cox transform (lambda {power}), which leaves a skewness of {skewness}.</source>
      <translation>Use la transformación de Box-Cox (lambda {power}), que deja una asimetría de {skewness}.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>No strong clustering was found: declustering moves the mean from {mean} to {declustered}.</source>
      <translation>No se encontró un agrupamiento fuerte: el desagrupamiento lleva la media de {mean} a {declustered}.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>The points are clustered: declustering moves the mean from {mean} to {declustered}. Kriging allows for that by itself; for the statistics of the whole area, use declustering weights.</source>
      <translation>Los puntos están agrupados: el desagrupamiento lleva la media de {mean} a {declustered}. El kriging ya lo tiene en cuenta; para las estadísticas de toda el área, use pesos de desagrupamiento.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>No two points share a place.</source>
      <translation>No hay dos puntos en la misma ubicación.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} point repeats the place of another, with values up to {difference} apart. The interpolators average them, unless you choose another rule.</source>
      <translation>{count} punto repite la ubicación de otro, con valores que difieren hasta en {difference}. Los interpoladores los promedian, salvo que elija otra regla.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} points repeat the place of another, with values up to {difference} apart. The interpolators average them, unless you choose another rule.</source>
      <translation>{count} puntos repiten la ubicación de otro, con valores que difieren hasta en {difference}. Los interpoladores los promedian, salvo que elija otra regla.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>A curved trend explains {share} of the variance, and a plane {plane}. Try a quadratic trend in the variogram and in kriging, or a covariate that explains it.</source>
      <translation>Una tendencia curva explica el {share} de la varianza, y un plano, el {plane}. Pruebe con una tendencia cuadrática en el variograma y en el kriging, o con una covariable que la explique.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>No strong trend was found: a plane explains {share} of the variance.</source>
      <translation>No se encontró una tendencia fuerte: un plano explica el {share} de la varianza.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>A plane explains {share} of the variance. Try a linear trend in the variogram and in kriging.</source>
      <translation>Un plano explica el {share} de la varianza. Pruebe con una tendencia lineal en el variograma y en el kriging.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>The values rise toward azimuth {azimuth}°.</source>
      <translation>Los valores aumentan hacia el azimut {azimuth}°.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>{count} point has no secondary value; its soft indicator is the mean of all points.</source>
      <translation>{count} punto no tiene valor secundario; su indicador blando es la media de todos los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>{count} points have no secondary value; their soft indicator is the mean of all points.</source>
      <translation>{count} puntos no tienen valor secundario; su indicador blando es la media de todos los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>A class has fewer than {count} points, so its soft indicator is rough; use fewer classes.</source>
      <translation>Una clase tiene menos de {count} puntos, así que su indicador blando es aproximado; use menos clases.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Natural logarithm</source>
      <translation>Logaritmo natural</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Box-Cox, lambda {power}</source>
      <translation>Box-Cox, lambda {power}</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Rank, from 1 for the lowest</source>
      <translation>Rango, desde 1 para el menor</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Rank, from 0 to 1</source>
      <translation>Rango, de 0 a 1</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Declustering weight</source>
      <translation>Peso de desagrupamiento</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Every value is on one side of the threshold {limit}, so its indicator never varies.</source>
      <translation>Todos los valores quedan a un mismo lado del umbral {limit}, así que su indicador nunca varía.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Soft indicator: chance of at most {limit}</source>
      <translation>Indicador blando: probabilidad de no superar {limit}</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Indicator residual at {limit}</source>
      <translation>Residuo del indicador en {limit}</translation>
    </message>
    <message>
      <location filename="../engine/exploring/derived.py" />
      <source>Indicator: 1 if at most {limit}</source>
      <translation>Indicador: 1 si no supera {limit}</translation>
    </message>
    <message>
      <location filename="../engine/exploring/description.py" />
      <source>The lower cut-off is above the upper one; swap them.</source>
      <translation>El valor de corte inferior es mayor que el superior; intercámbielos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/description.py" />
      <source>The values of "{name}" run from {low} to {high}, and none is between the cut-offs; widen them.</source>
      <translation>Los valores de «{name}» van de {low} a {high}, y ninguno queda entre los valores de corte; amplíelos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>The tests need at least 3 values of "{name}"; add points.</source>
      <translation>Las pruebas necesitan al menos 3 valores de «{name}»; añada puntos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>"{name}" is skewed, so ordinary values in its tail get flagged; choose a transform.</source>
      <translation>«{name}» es asimétrico, así que se marcan valores corrientes de su cola; elija una transformación.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>The multivariate test needs {needed} features with a value in every field, and there are {count}; choose fewer fields.</source>
      <translation>La prueba multivariante necesita {needed} objetos espaciales con valor en todos los campos, y hay {count}; elija menos campos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>The fields {names} have a singular covariance: one follows from the others, as with a copy or with percentages that add up to 100; leave one of them out.</source>
      <translation>Los campos {names} tienen una covarianza singular: uno se deduce de los demás, como ocurre con una copia o con porcentajes que suman 100; excluya uno de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>"{name}" has the same value everywhere; leave that field out.</source>
      <translation>«{name}» tiene el mismo valor en todas partes; excluya ese campo.</translation>
    </message>
    <message>
      <location filename="../engine/geometry/strays.py" />
      <source>{count} point lies far from all the others: {points}. Check its coordinates.</source>
      <translation>{count} punto está lejos de todos los demás: {points}. Revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/geometry/strays.py" />
      <source>{count} points lie far from all the others: {points}. Check their coordinates.</source>
      <translation>{count} puntos están lejos de todos los demás: {points}. Revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/backend.py" />
      <source>Rasters need the Python package rasterio; install it with pip.</source>
      <translation>Los rásteres necesitan el paquete de Python rasterio; instálelo con pip.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/band_values.py" />
      <source>Band {band} of the raster holds only nodata; choose another.</source>
      <translation>La banda {band} del ráster solo tiene celdas sin datos; elija otra.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/band_values.py" />
      <source>The figures come from a random {count} of the {total} cells with a value, which run from {low} to {high}.</source>
      <translation>Las cifras proceden de {count} celdas elegidas al azar entre las {total} con valor, que van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/class_names.py" />
      <source>The raster's list of classes is damaged; simulate it again.</source>
      <translation>La lista de clases del ráster está dañada; vuelva a simularlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/conversion.py" />
      <source>"{name}" holds every digit, but QGIS reads only 7 from an XYZ file.</source>
      <translation>«{name}» contiene todos los dígitos, pero QGIS solo lee 7 de un archivo XYZ.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>Cannot tell the format of "{name}"; end its name in one of: {endings}.</source>
      <translation>No se reconoce el formato de «{name}»; use una de estas extensiones: {endings}.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>"{name}" would have {bands} bands, and a raster holds at most {limit}; ask for fewer.</source>
      <translation>«{name}» tendría {bands} bandas, y un ráster admite como máximo {limit}; pida menos.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>{format} cannot hold {what}; save "{name}" as .tif instead.</source>
      <translation>{format} no admite {what}; guarde «{name}» como .tif.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>{count} bands</source>
      <translation>{count} bandas</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>more than {count} cells</source>
      <translation>más de {count} celdas</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>a single row or column</source>
      <translation>una sola fila o columna</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/formats.py" />
      <source>cells that are not square</source>
      <translation>celdas que no sean cuadradas</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/geotiff.py" />
      <source>The values are too large for the raster's data type; choose Float64.</source>
      <translation>Los valores son demasiado grandes para el tipo de datos del ráster; elija Float64.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/geotiff.py" />
      <source>The values are too small for the raster's data type; choose Float64.</source>
      <translation>Los valores son demasiado pequeños para el tipo de datos del ráster; elija Float64.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/geotiff.py" />
      <source>the disk may be full</source>
      <translation>puede que el disco esté lleno</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/levels.py" />
      <source>The grid has {levels} levels, and a raster holds at most {limit}; use thicker levels.</source>
      <translation>La malla tiene {levels} niveles, y un ráster admite como máximo {limit}; use niveles de mayor espesor.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/levels.py" />
      <source>{count} maps of {levels} levels need more than the {limit} bands that a raster holds; ask for fewer, or use thicker levels.</source>
      <translation>{count} mapas de {levels} niveles necesitan más de las {limit} bandas que admite un ráster; pida menos, o use niveles más gruesos.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/nodata.py" />
      <source>The nodata value is too large for the raster's data type; give one such as -9999.</source>
      <translation>El valor de las celdas sin datos es demasiado grande para el tipo de datos del ráster; indique uno como -9999.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/nodata.py" />
      <source>Some cells have the nodata value, {code}, so they were changed by a millionth or less to keep them on the map; choose a nodata value that the data do not reach.</source>
      <translation>Algunas celdas tienen el valor de las celdas sin datos, {code}, así que se cambiaron en una millonésima o menos para que sigan en el mapa; elija un valor que los datos no alcancen.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/reader.py" />
      <source>The file "{name}" holds several rasters; add one to the project and choose it.</source>
      <translation>El archivo «{name}» contiene varios rásteres; añada uno al proyecto y elíjalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/reader.py" />
      <source>The raster "{name}" is rotated; make it north-up with Warp (reproject) first.</source>
      <translation>El ráster «{name}» está rotado; oriéntelo antes al norte con Combar (reproyectar).</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/reader.py" />
      <source>The raster "{name}" has no band {band}; choose one from 1 to {count}.</source>
      <translation>El ráster «{name}» no tiene banda {band}; elija una de 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/reader.py" />
      <source>The raster "{name}" holds {code}, which looks like a code for no data. If it is, add it as a nodata value in the layer's properties, under Transparency.</source>
      <translation>El ráster «{name}» contiene {code}, que parece un código de dato ausente. Si lo es, añádalo como valor sin datos en las propiedades de la capa, en Transparencia.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/reader.py" />
      <source>Cannot read the raster "{name}" ({cause}); save it as a GeoTIFF.</source>
      <translation>No se puede leer el ráster «{name}» ({cause}); guárdelo como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/recipe.py" />
      <source>This raster holds no Variogrid recipe; choose one that Variogrid made.</source>
      <translation>Este ráster no contiene una receta de Variogrid; elija uno creado con Variogrid.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/recipe.py" />
      <source>This raster was made by a newer Variogrid; update the plugin to read its recipe.</source>
      <translation>Este ráster se creó con un Variogrid más reciente; actualice el complemento para leer su receta.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Cannot write "{path}" ({cause}); free some space, close any program that is using it, or choose another place.</source>
      <translation>No se puede escribir «{path}» ({cause}); libere espacio, cierre cualquier programa que lo esté usando o elija otra ubicación.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Two outputs are set to "{path}"; give each its own file.</source>
      <translation>Dos salidas apuntan a «{path}»; dé a cada una su propio archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>"{name}" would replace the .prj file of the shapefile with the same name; choose another name.</source>
      <translation>«{name}» reemplazaría el archivo .prj del archivo shape del mismo nombre; elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" has non-detects, so it is kept as text, which the tools read.</source>
      <translation>«{name}» tiene no detectados, así que se conserva como texto, que las herramientas saben leer.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" is kept as text, because {count} cell is not a number: "{text}" on line {line}.</source>
      <translation>«{name}» se conserva como texto porque {count} celda no es un número: «{text}», en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" is kept as text, because {count} cells are not numbers; the first is "{text}" on line {line}.</source>
      <translation>«{name}» se conserva como texto porque {count} celdas no son números; la primera es «{text}», en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The numbers in "{name}" are in {unit}.</source>
      <translation>Los números de «{name}» están en {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>In "{text}" on line {line}, the mark may separate decimals or thousands; choose the decimal mark.</source>
      <translation>En «{text}», en la línea {line}, el signo puede separar decimales o miles; elija el signo decimal.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The mark in "{text}" on line {line} was read as separating thousands, since other numbers have another decimal mark; if that is wrong, choose the decimal mark.</source>
      <translation>El signo de «{text}», en la línea {line}, se leyó como separador de miles, pues otros números tienen otro signo decimal; si no es así, elija el signo decimal.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The columns of x and y are the same; choose two different ones.</source>
      <translation>Las columnas de x y de y son la misma; elija dos distintas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>x is "{x}" and y is "{y}".</source>
      <translation>x es «{x}» e y es «{y}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The table has no header, so column {x} was taken as x and column {y} as y; if that is wrong, give them.</source>
      <translation>La tabla no tiene encabezado, así que la columna {x} se tomó como x y la columna {y} como y; si no es así, indíquelas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>This table of drill holes has no x and y; give it to Import drill holes, along with the collars.</source>
      <translation>Esta tabla de sondajes no tiene x ni y; úsela en Importar sondajes, junto con los collares.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The names do not tell which columns are x and y; give their names or positions, from: {names}.</source>
      <translation>Los nombres no aclaran qué columnas son x e y; indique sus nombres o posiciones, entre estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The hemisphere on line {line} shows that "{name}" is not {axis}; swap the columns of x and y.</source>
      <translation>El hemisferio de la línea {line} muestra que «{name}» no es {axis}; intercambie las columnas de x y de y.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The values of "{name}" were made negative, as its name says.</source>
      <translation>Los valores de «{name}» se hicieron negativos, como indica su nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>No row has coordinates: line {line} has x "{x}" and y "{y}"; check which columns hold them.</source>
      <translation>Ninguna fila tiene coordenadas: en la línea {line}, x es «{x}» e y es «{y}»; revise qué columnas las contienen.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>{count} of {total} rows was skipped for lack of coordinates: line {line} has x "{x}" and y "{y}".</source>
      <translation>Se omitió {count} de {total} filas por falta de coordenadas: en la línea {line}, x es «{x}» e y es «{y}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>{count} of {total} rows were skipped for lack of coordinates; the first, line {line}, has x "{x}" and y "{y}".</source>
      <translation>Se omitieron {count} de {total} filas por falta de coordenadas; en la primera, la línea {line}, x es «{x}» e y es «{y}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/date_columns.py" />
      <source>Meanwhile the column is kept as text.</source>
      <translation>Mientras tanto, la columna se conserva como texto.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/date_columns.py" />
      <source>"{name}" is kept as text, because "{text}" is not a date.</source>
      <translation>«{name}» se conserva como texto, porque «{text}» no es una fecha.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/date_columns.py" />
      <source>"{name}" holds dates from {first} to {last}.</source>
      <translation>«{name}» contiene fechas de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>"{name}" is not a known encoding; give one such as windows-1250.</source>
      <translation>«{name}» no es una codificación conocida; indique una como windows-1250.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is not valid {encoding} text; choose another encoding, or save it again.</source>
      <translation>El archivo no es texto {encoding} válido; elija otra codificación o vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is not text, a spreadsheet or a MATLAB file; save the table as CSV.</source>
      <translation>El archivo no es de texto, ni una hoja de cálculo, ni de MATLAB; guarde la tabla como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is not UTF-8, so it was read as Windows-1252. If "{text}" on line {line} looks wrong, set the encoding.</source>
      <translation>El archivo no es UTF-8, así que se leyó como Windows-1252. Si «{text}», en la línea {line}, se ve mal, indique la codificación.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>The levels are unevenly spaced; write the coordinates on each row.</source>
      <translation>Los niveles no son equidistantes; escriba las coordenadas en cada fila.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>A cell with no value is written as {code}.</source>
      <translation>Una celda sin valor se escribe como {code}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>The file has no place for the CRS, which is {crs}.</source>
      <translation>El archivo no tiene lugar para el SRC, que es {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>The file is GEO-EAS text in spite of its ending; for a spreadsheet, end its name in .xlsx.</source>
      <translation>El archivo es texto GEO-EAS a pesar de su extensión; para una hoja de cálculo, termine su nombre en .xlsx.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>The grid's definition is: {definition}</source>
      <translation>La definición de la malla es: {definition}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>No cell of the grid has a value; check the raster and its nodata values.</source>
      <translation>Ninguna celda de la malla tiene valor; revise el ráster y sus valores sin datos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>{count} cell has no value and was left out; to keep it, give a value that means missing.</source>
      <translation>{count} celda no tiene valor y se omitió; para conservarla, indique un valor que signifique sin dato.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>{count} cells have no value and were left out; to keep them, give a value that means missing.</source>
      <translation>{count} celdas no tienen valor y se omitieron; para conservarlas, indique un valor que signifique sin dato.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>The file has {rows} rows, and Excel opens only the first {most}.</source>
      <translation>El archivo tiene {rows} filas, y Excel abre solo las primeras {most}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/blanking.py" />
      <source>Line {line} should give the number of vertices that follow it, each as x, y.</source>
      <translation>La línea {line} debería dar el número de vértices que la siguen, cada uno como x, y.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/estellus.py" />
      <source>The file does not end with FIN; check that it is complete.</source>
      <translation>El archivo no termina en FIN; compruebe que está completo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/estellus.py" />
      <source>More data follow FIN on line {line}; keep one set of points in each file.</source>
      <translation>Hay más datos después de FIN, en la línea {line}; deje un solo conjunto de puntos en cada archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/geoeas.py" />
      <source>Line {line} announces {count} columns, but more names follow; correct that number.</source>
      <translation>La línea {line} anuncia {count} columnas, pero siguen más nombres; corrija ese número.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/matlab.py" />
      <source>Give the MATLAB variable that holds the points; the file has: {names}.</source>
      <translation>Indique la variable de MATLAB que contiene los puntos; el archivo tiene: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/matlab.py" />
      <source>These variables have another shape and were not read: {names}.</source>
      <translation>Estas variables tienen otras dimensiones y no se leyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/matlab.py" />
      <source>The MATLAB file is damaged, is of version 7.3, or holds no plain arrays; save the arrays with the option -v7, or a table with writetable.</source>
      <translation>El archivo de MATLAB está dañado, es de la versión 7.3 o no contiene matrices simples; guarde las matrices con la opción -v7, o una tabla con writetable.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/matlab.py" />
      <source>The matrix is wide, so each of its columns was read as a point.</source>
      <translation>La matriz es ancha, así que cada una de sus columnas se leyó como un punto.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/sheets.py" />
      <source>The file is a zip archive; unpack it first.</source>
      <translation>El archivo es un zip; descomprímalo antes.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/sheets.py" />
      <source>The spreadsheet is damaged, has a password, or is of a kind that QGIS cannot read; save it as CSV.</source>
      <translation>La hoja de cálculo está dañada, tiene contraseña o es de un tipo que QGIS no puede leer; guárdela como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/sheets.py" />
      <source>Reading the sheet "{name}".</source>
      <translation>Se lee la hoja «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/sheets.py" />
      <source>Other sheets hold numbers too and were not read: {names}.</source>
      <translation>Otras hojas también contienen números y no se leyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/sheets.py" />
      <source>There is no sheet "{name}"; choose one of: {names}.</source>
      <translation>No existe la hoja «{name}»; elija una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file gives another number of cells than the typed definition; check the definition.</source>
      <translation>El archivo da un número de celdas distinto del de la definición escrita; revise la definición.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The rows have no coordinates; type the grid's definition, or give the columns of x and y.</source>
      <translation>Las filas no tienen coordenadas; escriba la definición de la malla o indique las columnas de x y de y.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>Choose a realisation from 1 to {count}.</source>
      <translation>Elija una realización de 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>{count} cell of "{name}" is not a number and became nodata: "{text}" on line {line}.</source>
      <translation>{count} celda de «{name}» no es un número y quedó sin datos: «{text}», en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>{count} cells of "{name}" are not numbers and became nodata; the first is "{text}" on line {line}.</source>
      <translation>{count} celdas de «{name}» no son números y quedaron sin datos; la primera es «{text}», en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file has no values for the grid; check the columns and the missing value.</source>
      <translation>El archivo no tiene valores para la malla; revise las columnas y el valor que significa sin dato.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>A 3D grid holds one variable, so only "{name}" was read; choose another from: {names}.</source>
      <translation>Una malla 3D contiene una sola variable, así que solo se leyó «{name}»; puede elegir otra entre: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file has {rows} rows, which is no multiple of the grid's {cells} cells; check the definition.</source>
      <translation>El archivo tiene {rows} filas, que no es múltiplo de las {cells} celdas de la malla; revise la definición.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file fills the grid {count} times, so it was read as {count} realisations.</source>
      <translation>El archivo llena la malla {count} veces, así que se leyó como {count} realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>A 3D grid holds one realisation, so only the first was read.</source>
      <translation>Una malla 3D contiene una sola realización, así que solo se leyó la primera.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file would give more bands than a raster holds; check the definition.</source>
      <translation>El archivo daría más bandas de las que admite un ráster; revise la definición.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The rows are scattered points, not a grid; import them as points, or type the grid's definition.</source>
      <translation>Las filas son puntos dispersos, no una malla; impórtelas como puntos o escriba la definición de la malla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>Lines {first} and {second} are in the same cell; remove one, or give the column of z for a 3D grid.</source>
      <translation>Las líneas {first} y {second} caen en la misma celda; elimine una, o indique la columna de z si la malla es 3D.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>{count} cell has no row and is nodata.</source>
      <translation>{count} celda no tiene fila y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>{count} cells have no row and are nodata.</source>
      <translation>{count} celdas no tienen fila y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>Line {line} has no z; complete it or remove it.</source>
      <translation>La línea {line} no tiene z; complétela o elimínela.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The heights do not form levels; import the rows as points.</source>
      <translation>Las cotas no forman niveles; importe las filas como puntos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>Line {line} is not at the centre of a cell of a regular grid; import the rows as points, or check the grid's definition.</source>
      <translation>La línea {line} no cae en el centro de una celda de una malla regular; importe las filas como puntos o revise la definición de la malla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The columns from "{first}" to "{last}" stand apart and fill other rows than the coordinates do. If they are another table, their values do not belong to these points; move it to its own sheet.</source>
      <translation>Las columnas de «{first}» a «{last}» están separadas y ocupan otras filas que las coordenadas. Si son otra tabla, sus valores no pertenecen a estos puntos; llévela a su propia hoja.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The file holds two tables side by side, and "{key}" comes twice in the one with the coordinates (line {line}); keep one row for it, or move the results to their own sheet.</source>
      <translation>El archivo contiene dos tablas una junto a otra, y «{key}» aparece dos veces en la de las coordenadas (línea {line}); deje una sola fila, o lleve los resultados a su propia hoja.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The file holds two tables side by side, so its {count} result was given the coordinates of its "{name}".</source>
      <translation>El archivo contiene dos tablas una junto a otra, así que a su {count} resultado se le dieron las coordenadas de su «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The file holds two tables side by side, so each of its {count} results was given the coordinates of its "{name}".</source>
      <translation>El archivo contiene dos tablas una junto a otra, así que a cada uno de sus {count} resultados se le dieron las coordenadas de su «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/lattice.py" />
      <source>The grid's definition needs, for x, y and any z, the number of cells, the centre of the first and their size, as in: 50 0.5 1; 40 0.5 1</source>
      <translation>La definición de la malla necesita, para x, y, y z si la hay, el número de celdas, el centro de la primera y su tamaño, como en: 50 0.5 1; 40 0.5 1</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/lattice.py" />
      <source>A grid of {columns} x {rows} cells does not fit in memory; check its definition.</source>
      <translation>Una malla de {columns} x {rows} celdas no cabe en la memoria; revise su definición.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/layout.py" />
      <source>The data start on line {line}.</source>
      <translation>Los datos empiezan en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/layout.py" />
      <source>{count} row has too few values, so its last columns are empty: line {line}, "{text}".</source>
      <translation>A {count} fila le faltan valores, así que sus últimas columnas quedan vacías: línea {line}, «{text}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/layout.py" />
      <source>{count} rows have too few values, so their last columns are empty; the first is line {line}, "{text}".</source>
      <translation>A {count} filas les faltan valores, así que sus últimas columnas quedan vacías; la primera es la línea {line}, «{text}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/layout.py" />
      <source>Line {line} has {found} values for {width} columns; put quotes around any value that holds the separator, or correct the header.</source>
      <translation>La línea {line} tiene {found} valores para {width} columnas; ponga entre comillas los valores que contengan el separador, o corrija el encabezado.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/layout.py" />
      <source>Line {line} has {found} values for {width} columns, and does not show which are missing; write NaN in their place, or correct the header.</source>
      <translation>La línea {line} tiene {found} valores para {width} columnas y no muestra cuáles faltan; escriba NaN en su lugar o corrija el encabezado.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/limits.py" />
      <source>The file holds {size} MB, and the limit on this computer is {limit} MB; split it.</source>
      <translation>El archivo ocupa {size} MB, y el límite en este equipo es de {limit} MB; divídalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/limits.py" />
      <source>Line {line} is longer than the limit of {limit} characters; save the table with one row a line.</source>
      <translation>La línea {line} supera el límite de {limit} caracteres; guarde la tabla con una fila por línea.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/limits.py" />
      <source>The table has {count} columns, and the limit is {limit}; keep only those you need.</source>
      <translation>La tabla tiene {count} columnas, y el límite es {limit}; deje solo las que necesite.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>The results and the coordinates are in one table already; leave the second one empty.</source>
      <translation>Los resultados y las coordenadas ya están en una sola tabla; deje vacía la segunda.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>The tables were joined on "{first}" and "{second}".</source>
      <translation>Las tablas se unieron por «{first}» y «{second}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>{count} result was skipped, since its place is not in the table of coordinates: {names}.</source>
      <translation>Se omitió {count} resultado, porque su lugar no está en la tabla de coordenadas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>{count} results were skipped, since their places are not in the table of coordinates: {names}.</source>
      <translation>Se omitieron {count} resultados, porque sus lugares no están en la tabla de coordenadas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>These places have no result: {names}.</source>
      <translation>Estos lugares no tienen ningún resultado: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>No name of a place was found in both tables; give the column that holds them. The results have {first}, and the coordinates have {second}.</source>
      <translation>No se encontró ningún nombre de lugar en ambas tablas; indique la columna que los contiene. Los resultados tienen {first}, y las coordenadas tienen {second}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/names.py" />
      <source>No single column is called "{name}"; give the name or the position of one of: {names}.</source>
      <translation>No hay una única columna llamada «{name}»; indique el nombre o la posición de una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/points.py" />
      <source>line {line}</source>
      <translation>línea {line}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/points.py" />
      <source>"{name}" holds no numbers; choose another column.</source>
      <translation>«{name}» no contiene números; elija otra columna.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/points.py" />
      <source>{count} point has no Z.</source>
      <translation>{count} punto no tiene Z.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/points.py" />
      <source>{count} points have no Z.</source>
      <translation>{count} puntos no tienen Z.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>There is no file "{path}"; choose one that exists.</source>
      <translation>No existe el archivo «{path}»; elija uno que exista.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>Cannot read "{path}" ({cause}); close any program that is using the file.</source>
      <translation>No se puede leer «{path}» ({cause}); cierre cualquier programa que esté usando el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>The file holds a raster ({format}), which needs no importing; add it to QGIS as a layer, with Layer &gt; Add Layer &gt; Add Raster Layer.</source>
      <translation>El archivo contiene un ráster ({format}), que no hace falta importar; añádalo a QGIS como capa, con Capa &gt; Añadir capa &gt; Añadir capa ráster.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>The file is not a plain table; add it to QGIS as a layer, or open it and save it as CSV.</source>
      <translation>El archivo no es una tabla simple; añádalo a QGIS como capa, o ábralo y guárdelo como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/splitting.py" />
      <source>A quotation mark on line {line} is not closed; close it or remove it.</source>
      <translation>Hay unas comillas sin cerrar en la línea {line}; ciérrelas o quítelas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>No column of results was found; give the name of one of: {names}.</source>
      <translation>No se encontró la columna de resultados; indique el nombre de una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>unnamed</source>
      <translation>sin nombre</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>"{name}" has {count} different names; choose the column of the analytes.</source>
      <translation>«{name}» tiene {count} nombres distintos; elija la columna de los analitos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>These columns differ from one analyte to the next, and were left out: {names}.</source>
      <translation>Estas columnas cambian de un analito a otro y se omitieron: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>Results that repeat an analyte for the same place and date got points of their own: {count}.</source>
      <translation>Resultados que repiten un analito en el mismo lugar y fecha, y recibieron un punto propio: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>"{name}" is in "{unit}" on line {line} and in "{other}" elsewhere, and these cannot be converted; correct the unit, or give the two different names.</source>
      <translation>«{name}» está en «{unit}» en la línea {line} y en «{other}» en otras, y no se pueden convertir; corrija la unidad, o déles nombres distintos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>"{name}" was converted to {unit} from {others}.</source>
      <translation>«{name}» se convirtió a {unit} desde {others}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>{count} line that is not a row of the table was skipped: line {line}, "{text}".</source>
      <translation>Se omitió {count} línea que no es una fila de la tabla: línea {line}, «{text}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>{count} lines that are not rows of the table were skipped; the first is line {line}, "{text}".</source>
      <translation>Se omitieron {count} líneas que no son filas de la tabla; la primera es la línea {line}, «{text}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The file has no rows of numbers; check that it is the right file, and complete.</source>
      <translation>El archivo no tiene filas de números; compruebe que es el correcto y que está completo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/totals.py" />
      <source>{count} row holds totals or other statistics of the rest, and was skipped: line {line}, "{text}".</source>
      <translation>{count} fila contiene totales u otros estadísticos de las demás, y se omitió: línea {line}, «{text}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/totals.py" />
      <source>{count} rows hold totals or other statistics of the rest, and were skipped; the first is line {line}, "{text}".</source>
      <translation>{count} filas contienen totales u otros estadísticos de las demás, y se omitieron; la primera es la línea {line}, «{text}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/workbook.py" />
      <source>The table has {rows} rows, and an Excel sheet holds {most}; save it as CSV, or use larger cells.</source>
      <translation>La tabla tiene {rows} filas, y en una hoja de Excel caben {most}; guárdela como CSV o use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/writing.py" />
      <source>Text that a spreadsheet would run as a formula was written to the CSV file with an apostrophe before it.</source>
      <translation>El texto que una hoja de cálculo ejecutaría como fórmula se escribió en el archivo CSV precedido de un apóstrofo.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/dates.py" />
      <source>In "{name}", "{first}" has the day first and "{second}" the month; write all the dates in one way.</source>
      <translation>En «{name}», «{first}» tiene primero el día y «{second}» el mes; escriba todas las fechas de la misma manera.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/dates.py" />
      <source>In "{name}", "{text}" could have the day or the month first, and no other date settles it; write dates as 2024-03-25, or choose their order in Import points.</source>
      <translation>En «{name}», «{text}» podría tener primero el día o el mes, y ninguna otra fecha lo aclara; escriba las fechas como 2024-03-25, o elija su orden en Importar puntos.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/missing_codes.py" />
      <source>"{name}" holds {code} in {count} row, which looks like a code for no data. If it is, give it as the value that means missing, or empty that cell.</source>
      <translation>«{name}» contiene {code} en {count} fila, y parece un código de dato ausente. Si lo es, escríbalo en «Valor que significa sin dato», o vacíe esa celda.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/missing_codes.py" />
      <source>"{name}" holds {code} in {count} rows, which looks like a code for no data. If it is, give it as the value that means missing, or empty those cells.</source>
      <translation>«{name}» contiene {code} en {count} filas, y parece un código de dato ausente. Si lo es, escríbalo en «Valor que significa sin dato», o vacíe esas celdas.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/missing_codes.py" />
      <source>The data hold {code}, so it cannot also mean missing; give another value, or leave it empty.</source>
      <translation>Los datos contienen {code}, así que no puede significar también «sin dato»; indique otro valor o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/numbers.py" />
      <source>Commas in "{name}" were read as decimal marks, so "{text}" is {number}; if they separate thousands, remove them.</source>
      <translation>Las comas de «{name}» se leyeron como signo decimal, así que «{text}» es {number}; si separan miles, quítelas.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/numbers.py" />
      <source>"{word}" in "{label}" is not a number; separate the numbers with semicolons or spaces.</source>
      <translation>«{word}», en «{label}», no es un número; separe los números con punto y coma o espacios.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/allowance.py" />
      <source>Give the allowance as a factor above 0 and then any extra error, as in 1.2; 0.05.</source>
      <translation>Indique el margen como un factor mayor que 0 seguido, si lo hay, de un error adicional, como en 1.2; 0.05.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>The equations of all the points could not be solved with this model, so a search is used; a larger nugget may help.</source>
      <translation>No se pudieron resolver las ecuaciones de todos los puntos con este modelo, así que se usa una búsqueda; una pepita mayor puede ayudar.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>This method needs covariates; give the samples some.</source>
      <translation>Este método necesita covariables; añada alguna a las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>Fitting a model around this trend needs {count} points or more; choose a simpler trend.</source>
      <translation>Ajustar un modelo en torno a esta tendencia requiere {count} puntos o más; elija una tendencia más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>Kriging with a transform</source>
      <translation>El kriging con transformación</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>A nugget alone averages out over lines and polygons; add a structure, or leave the model empty.</source>
      <translation>Un efecto pepita puro se anula al promediar sobre líneas y polígonos; añada una estructura o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>The model's nugget averages out over lines and polygons, so their values are taken as exact. If the model was fitted to drill cores, give {nugget} as the core nugget too.</source>
      <translation>El efecto pepita del modelo se anula al promediar sobre líneas y polígonos, así que sus valores se toman como exactos. Si el modelo se ajustó a testigos de sondeo, indique también {nugget} como efecto pepita de los testigos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/classes.py" />
      <source>Each column of a class must be one of the covariates, and be named only once.</source>
      <translation>Cada columna de una clase debe ser una de las covariables y aparecer una sola vez.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>Cokriging needs a secondary variable; give one, or use kriging.</source>
      <translation>El cokriging necesita una variable secundaria; indique una o use kriging.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>Cokriging is one of: {kinds}.</source>
      <translation>El tipo de cokriging es uno de estos: {kinds}.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>A known mean cannot be combined with a trend or covariates; choose an unknown constant.</source>
      <translation>Una media conocida no se puede combinar con una tendencia ni con covariables; elija una constante desconocida.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>secondary {number}</source>
      <translation>secundaria {number}</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>Coordinates need the same columns for every variable.</source>
      <translation>Las coordenadas necesitan las mismas columnas en todas las variables.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>The points of "{name}" lie wholly outside the area of the primary variable, so they can tell nothing about it; check the layer and its CRS.</source>
      <translation>Todos los puntos de «{name}» quedan fuera del área de la variable primaria, así que no aportan nada sobre ella; revise la capa y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>Standardized cokriging</source>
      <translation>El cokriging estandarizado</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>The Markov model does not suit these rasters: it overrates them, and hidden points show errors {share} larger than it expects. Kriging with the rasters as covariates should do better.</source>
      <translation>El modelo de Markov no es adecuado para estos rásteres: los sobrevalora, y los puntos ocultos muestran errores un {share} mayores de lo que espera. El kriging con los rásteres como covariables debería dar mejor resultado.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>Collocated cokriging needs points; use kriging with covariates for other shapes.</source>
      <translation>El cokriging colocalizado necesita puntos; para otras geometrías, use kriging con covariables.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>Give a mean, and a variance of 0 or more, for each covariate.</source>
      <translation>Indique una media, y una varianza de 0 o más, para cada covariable.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>covariate {number}</source>
      <translation>covariable {number}</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>The correlations were not used: a model of all the variables has its own.</source>
      <translation>No se usaron las correlaciones: un modelo de todas las variables tiene las suyas.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>Give one correlation from -1 to 1 for each covariate, or leave them empty.</source>
      <translation>Indique una correlación de -1 a 1 por covariable, o déjelas vacías.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>These correlations are impossible, given how the covariates are correlated with each other; lower them, or leave them empty.</source>
      <translation>Estas correlaciones son imposibles, dada la correlación de las covariables entre sí; redúzcalas o déjelas vacías.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/drift.py" />
      <source>"{name}" was left out of the trend: at the points it is constant, or repeats other terms.</source>
      <translation>«{name}» se excluyó de la tendencia: en los puntos es constante o repite otros términos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/drift.py" />
      <source>The degree of the trend is 0, 1 or 2.</source>
      <translation>El grado de la tendencia es 0, 1 o 2.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/expected_values.py" />
      <source>"{name}" is below its detection limit ({limits}) at all {total} points, so there is nothing to map.</source>
      <translation>«{name}» está por debajo de su límite de detección ({limits}) en los {total} puntos, así que no hay nada que cartografiar.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/expected_values.py" />
      <source>"{name}" was detected at only {count} of {total} points, with the value {highest}; elsewhere it is below its limit ({limits}). That is too little to map, so show the points themselves.</source>
      <translation>«{name}» solo se detectó en {count} de {total} puntos, con el valor {highest}; en los demás está por debajo de su límite ({limits}). Es demasiado poco para un mapa, así que muestre los propios puntos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/expected_values.py" />
      <source>"{name}" was detected at only {count} of {total} points, with values up to {highest}; elsewhere it is below its limit ({limits}). That is too little to map, so show the points themselves.</source>
      <translation>«{name}» solo se detectó en {count} de {total} puntos, con valores de hasta {highest}; en los demás está por debajo de su límite ({limits}). Es demasiado poco para un mapa, así que muestre los propios puntos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/method.py" />
      <source>Regression kriging</source>
      <translation>El kriging de regresión</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>The variogram model is for several variables; type plain numbers as coefficients, or use cokriging.</source>
      <translation>El modelo de variograma es de varias variables; escriba números simples como coeficientes o use cokriging.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>Kriging with a known mean needs a model with a sill; choose an unknown mean, or another model.</source>
      <translation>El kriging con media conocida necesita un modelo con meseta; elija una media desconocida u otro modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>The variogram model is zero everywhere; give it a sill, or leave it empty.</source>
      <translation>El modelo de variograma es cero en todas partes; dele una meseta o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>The model implies a variance of {expected} but the data's is {variance}, so the standard errors will be wrong; check the sill and the units of the range, or leave the model empty.</source>
      <translation>El modelo implica una varianza de {expected}, pero la de los datos es {variance}, así que los errores estándar serán incorrectos; revise la meseta y las unidades del alcance, o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>There are {count} variables, so each coefficient of the model must be a {count} x {count} matrix, as in "[0.6, 0.4; 0.4, 0.5] spherical(900)" for two; or leave the model empty.</source>
      <translation>Hay {count} variables, así que cada coeficiente del modelo debe ser una matriz de {count} x {count}, como en «[0.6, 0.4; 0.4, 0.5] spherical(900)» para dos; o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>{what} needs a model with a sill; choose another model, or leave it empty.</source>
      <translation>{what} necesita un modelo con meseta; elija otro modelo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>Give {count} means, the primary variable's and then each secondary's, or leave them empty.</source>
      <translation>Indique {count} medias, la de la variable primaria y luego la de cada secundaria, o déjelas vacías.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/settings.py" />
      <source>A measurement error or a core nugget cannot be negative.</source>
      <translation>Ni el error de medición ni el efecto pepita de los testigos pueden ser negativos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/solvers/dense.py" />
      <source>The variogram model makes the kriging equations unstable for these points; add a nugget to it.</source>
      <translation>El modelo de variograma hace inestables las ecuaciones de kriging con estos puntos; añádale un efecto pepita.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/stability.py" />
      <source>The model is too smooth for these points, or some of them nearly coincide, which would give wild values; its nugget was raised to {nugget}.</source>
      <translation>El modelo es demasiado suave para estos puntos, o algunos casi coinciden, lo que daría valores disparatados; su efecto pepita se elevó a {nugget}.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/surface.py" />
      <source>The targets need the same covariates as the samples, one column each.</source>
      <translation>Los objetivos necesitan las mismas covariables que las muestras, una por columna.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/surface.py" />
      <source>a covariate has no value there</source>
      <translation>una covariable no tiene valor allí</translation>
    </message>
    <message>
      <location filename="../engine/kriging/surface.py" />
      <source>the model's sill is far too large for transformed values</source>
      <translation>la meseta del modelo es demasiado grande para valores transformados</translation>
    </message>
    <message>
      <location filename="../engine/kriging/surface.py" />
      <source>the points nearby could not determine the trend, so that of all the points was used</source>
      <translation>los puntos cercanos no bastaron para determinar la tendencia, así que se usó la de todos los puntos</translation>
    </message>
    <message>
      <location filename="../engine/mapping/cyclic.py" />
      <source>The cycle must be above 0: 360 for directions in degrees, or 180 for axes.</source>
      <translation>El ciclo debe ser mayor que 0: 360 para direcciones en grados, o 180 para ejes.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/cyclic.py" />
      <source>Angles take no transform and no known mean; leave those out.</source>
      <translation>Los ángulos no admiten transformación ni media conocida; no las indique.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/cyclic.py" />
      <source>Angles have no quantiles; leave those out, and use the standard error.</source>
      <translation>Los ángulos no tienen cuantiles; no los pida, y use el error estándar.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/gridding.py" />
      <source>Nothing could be estimated ({reasons}); widen the search, or check that the area lies among the points.</source>
      <translation>No se pudo estimar nada ({reasons}); amplíe la búsqueda o compruebe que el área está entre los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/gridding.py" />
      <source>{count} cell has no estimate: {reason}.</source>
      <translation>{count} celda no tiene estimación: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/gridding.py" />
      <source>{count} cells have no estimate: {reason}.</source>
      <translation>{count} celdas no tienen estimación: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/gridding.py" />
      <source>In {count} cell, {remark}.</source>
      <translation>En {count} celda, {remark}.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/gridding.py" />
      <source>In {count} cells, {remark}.</source>
      <translation>En {count} celdas, {remark}.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/levels.py" />
      <source>The bottom of the grid is above its top; swap them, or leave them empty.</source>
      <translation>La base de la malla está por encima de su techo; intercámbielos o déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/levels.py" />
      <source>The cell height must be above 0; leave it empty to have one chosen.</source>
      <translation>La altura de celda debe ser mayor que 0; déjela vacía para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/shape_means.py" />
      <source>the mean is over only the part that could be estimated</source>
      <translation>la media abarca solo la parte que se pudo estimar</translation>
    </message>
    <message>
      <location filename="../engine/probability/cumulative.py" />
      <source>The points run from {low} to {high}, all on one side of the threshold {threshold}, so they say little about the chance of crossing it; check its units.</source>
      <translation>Los puntos van de {low} a {high}, todos a un mismo lado del umbral {threshold}, así que dicen poco sobre la probabilidad de cruzarlo; revise sus unidades.</translation>
    </message>
    <message>
      <location filename="../engine/probability/histogram.py" />
      <source>The mean is {mean} with the points' weights and {plain} without. Beyond the data, the tails reach down to {lowest} and up to {highest}.</source>
      <translation>La media es {mean} con los pesos de los puntos y {plain} sin ellos. Más allá de los datos, las colas bajan hasta {lowest} y suben hasta {highest}.</translation>
    </message>
    <message>
      <location filename="../engine/probability/histogram.py" />
      <source>{share} of the points hold the same value, {value}. They were ranked by the values around them; the indicator method needs no such ranking.</source>
      <translation>El {share} de los puntos tiene el mismo valor, {value}. Se ordenaron según los valores que los rodean; el método de indicadores no necesita ordenarlos.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>Classes have no quantiles; leave them empty, and skip that output.</source>
      <translation>Las clases no tienen cuantiles; déjelos vacíos y omita esa salida.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>Every point has the same value, so there are no ranks; choose another method.</source>
      <translation>Todos los puntos tienen el mismo valor, así que no hay rangos; elija otro método.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>Indicators tell little about quantiles below 0.1 or above 0.9, which come out too far apart. Multi-Gaussian kriging gives better ones.</source>
      <translation>Los indicadores dicen poco de los cuantiles por debajo de 0.1 o por encima de 0.9, que salen demasiado separados. El kriging multigaussiano los da mejores.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>the soft data have no value, so the overall proportion was the prior</source>
      <translation>los datos blandos no tienen valor, así que la probabilidad a priori fue la proporción global</translation>
    </message>
    <message>
      <location filename="../engine/probability/models.py" />
      <source>The model describes the normal scores, whose variance is 1, but its sill is {sill}; rescale it, or leave it empty.</source>
      <translation>El modelo describe las puntuaciones normales, cuya varianza es 1, pero su meseta es {sill}; cambie su escala o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/probability/models.py" />
      <source>There are {models} variogram models for {count} thresholds or classes; give one for all, or one for each, separated by "|".</source>
      <translation>Hay {models} modelos de variograma para {count} umbrales o clases; indique uno para todos, o uno para cada uno, separados por «|».</translation>
    </message>
    <message>
      <location filename="../engine/probability/surface.py" />
      <source>Thresholds must be finite numbers.</source>
      <translation>Los umbrales deben ser números finitos.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/clustering.py" />
      <source>The cells take only {count} different values; ask for that many zones or fewer.</source>
      <translation>Las celdas solo toman {count} valores distintos; pida ese número de zonas o menos.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/clustering.py" />
      <source>Every cell has the same value, so there are no zones; choose another surface.</source>
      <translation>Todas las celdas tienen el mismo valor, así que no hay zonas; elija otra superficie.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/clustering.py" />
      <source>"{name}" has the same value everywhere, so it does not shape the zones.</source>
      <translation>«{name}» tiene el mismo valor en todas partes, así que no influye en las zonas.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/outlines.py" />
      <source>The zones are too speckled to outline in this computer's memory; smooth the surfaces first.</source>
      <translation>Las zonas están demasiado fragmentadas para trazar sus contornos con la memoria de este equipo; suavice antes las superficies.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/scene.py" />
      <source>The view shows {shown} of the {count} levels.</source>
      <translation>La vista muestra {shown} de los {count} niveles.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/scene.py" />
      <source>A 3D view needs at least 2 x 2 cells; choose another raster.</source>
      <translation>Una vista 3D necesita al menos 2 x 2 celdas; elija otro ráster.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/scene.py" />
      <source>The view shows {columns} x {rows} of the cells.</source>
      <translation>La vista muestra {columns} x {rows} de las celdas.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/scene.py" />
      <source>The view shows {shown} of the {count} points.</source>
      <translation>La vista muestra {shown} de los {count} puntos.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>"{name}" is not a 3D grid; choose a raster whose bands are named by height, as in "z=12.5".</source>
      <translation>«{name}» no es una malla 3D; elija un ráster cuyas bandas lleven la cota por nombre, como en «z=12.5».</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>"{name}" has no grid {number}; choose one from 1 to {count}.</source>
      <translation>«{name}» no tiene la malla {number}; elija una de 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>Of the {count} grids in the raster, "{name}" is used.</source>
      <translation>De las {count} mallas del ráster se usa «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>A section needs a 3D grid with at least two levels; choose another.</source>
      <translation>Una sección necesita una malla 3D con al menos dos niveles; elija otra.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>The lowest height is above the highest; swap them.</source>
      <translation>La cota mínima es mayor que la máxima; intercámbielas.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>No level lies at those heights; the grid has {count}, from {bottom} to {top}.</source>
      <translation>No hay ningún nivel a esas cotas; la malla tiene {count}, de {bottom} a {top}.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>The extent holds no cell of the raster; check its place and its CRS.</source>
      <translation>La extensión no contiene ninguna celda del ráster; revise su ubicación y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/smoothing.py" />
      <source>Refining by {factor} gives over 2 billion cells; use at most {most}, or clip the raster first.</source>
      <translation>Refinar por {factor} da más de 2000 millones de celdas; use como máximo {most} o recorte antes el ráster.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/stack.py" />
      <source>"{name}" has no value over "{first}"; check that they overlap, and their CRS.</source>
      <translation>«{name}» no tiene ningún valor sobre «{first}»; compruebe que se superponen y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>Zones need every cell in memory: there are {cells}, and {most} would fit; clip the first raster, or give it cells of {size} or more.</source>
      <translation>Las zonas necesitan todas las celdas en memoria: hay {cells} y cabrían {most}; recorte el primer ráster o dele celdas de {size} o más.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>No cell has a value in every raster; check that they overlap, and their CRS.</source>
      <translation>Ninguna celda tiene valor en todos los rásteres; compruebe que se superponen y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>{count} cell has no zone because a raster has no value there.</source>
      <translation>{count} celda no tiene zona porque un ráster no tiene valor en ella.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>{count} cells have no zone because a raster has no value there.</source>
      <translation>{count} celdas no tienen zona porque un ráster no tiene valor en ellas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/panels.py" />
      <source>Each colour is a class.</source>
      <translation>Cada color es una clase.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/panels.py" />
      <source>The maps show the level at {height}, of {count} in all.</source>
      <translation>Los mapas muestran el nivel de altura {height}, de {count} en total.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/plots.py" />
      <source>Observed against estimated</source>
      <translation>Observado frente a estimado</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/plots.py" />
      <source>Estimated</source>
      <translation>Estimado</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/plots.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/value_plots.py" />
      <source>Cumulative curve</source>
      <translation>Curva acumulada</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/value_plots.py" />
      <source>Share at or below</source>
      <translation>Proporción acumulada</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/value_plots.py" />
      <source>Normal QQ plot</source>
      <translation>Gráfico QQ normal</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/value_plots.py" />
      <source>QQ plot</source>
      <translation>Gráfico QQ</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Vertical</source>
      <translation>Vertical</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>All directions</source>
      <translation>Todas las direcciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Horizontal</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Azimuth {azimuth}°</source>
      <translation>Azimut {azimuth}°</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Azimuth {azimuth}°, dip {dip}°</source>
      <translation>Azimut {azimuth}°, inclinación {dip}°</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Distance ({unit})</source>
      <translation>Distancia ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Half the mean squared difference between points, by their distance. Larger dots hold more pairs.</source>
      <translation>La mitad de la diferencia cuadrática media entre puntos, según su distancia. Los círculos más grandes reúnen más pares.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Points are alike up to about {range} {unit} apart.</source>
      <translation>Los puntos se parecen hasta una distancia aproximada de {range} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Points are alike up to about {major} {unit} apart along azimuth {azimuth}°, and {minor} {unit} across it.</source>
      <translation>Los puntos se parecen hasta una distancia aproximada de {major} {unit} en el azimut {azimuth}°, y de {minor} {unit} en la perpendicular.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Their vertical range is {range} {unit}.</source>
      <translation>Su alcance vertical es de {range} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>The nugget, variation too fine or too noisy to map, is {share} of the sill.</source>
      <translation>El efecto pepita, la variación demasiado fina o ruidosa para verse en un mapa, es el {share} de la meseta.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Only the first {count} plots are shown.</source>
      <translation>Solo se muestran los primeros {count} gráficos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Semivariance</source>
      <translation>Semivarianza</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>A dotted line is the variance of the data.</source>
      <translation>La línea punteada es la varianza de los datos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>New fields</source>
      <translation>Campos nuevos</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>As measured</source>
      <translation>Valores medidos</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Before and after</source>
      <translation>Antes y después</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>A class holds its upper limit. Normal values follow the line of the QQ plot.</source>
      <translation>Cada clase incluye su límite superior. Los valores normales siguen la línea del gráfico QQ.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>The share of values at or below each threshold, by class of the secondary variable.</source>
      <translation>La proporción de valores que no superan cada umbral, por clase de la variable secundaria.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Above</source>
      <translation>Más de</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Up to</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>≤ {limit}</source>
      <translation>≤ {limit}</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Declustering</source>
      <translation>Desagrupamiento</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/derived.py" />
      <source>Weights average 1: lone points get more, and crowded ones less.</source>
      <translation>Los pesos promedian 1: los puntos aislados reciben más y los agrupados, menos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>{name} (description)</source>
      <translation>{name} (descripción)</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Some things deserve attention before you map these values.</source>
      <translation>Hay aspectos que merecen atención antes de interpolar estos valores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Nothing was found that stands in the way of mapping these values.</source>
      <translation>No se encontró nada que impida interpolar estos valores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Statistic</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Quantile</source>
      <translation>Cuantil</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Cumulative %</source>
      <translation>% acumulado</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Where labels would overlap, the higher value has one.</source>
      <translation>Donde las etiquetas se solaparían, se muestra la del valor más alto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>The whole band, before any cut-off.</source>
      <translation>Toda la banda, antes de aplicar los valores de corte.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>r = {value}</source>
      <translation>r = {value}</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Each pair uses the features that have both values.</source>
      <translation>Cada par usa los objetos espaciales que tienen ambos valores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Only the first {count} fields are drawn.</source>
      <translation>Solo se dibujan los primeros {count} campos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Covariance</source>
      <translation>Covarianza</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Correlation</source>
      <translation>Correlación</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Rank correlation</source>
      <translation>Correlación de rangos</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Moment of inertia</source>
      <translation>Momento de inercia</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>There are too few classes to test this distribution.</source>
      <translation>Hay muy pocas clases para poner a prueba esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Chi-square is {statistic} (degrees of freedom: {freedom}), so p = {p}. The 5% limit is {five}, and the 1% limit is {one}.</source>
      <translation>Chi cuadrado es {statistic} (grados de libertad: {freedom}), así que p = {p}. El límite del 5% es {five} y el del 1% es {one}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The test finds no clear difference from this distribution.</source>
      <translation>La prueba no encuentra una diferencia clara con esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Try another family or a mixture, and see in the QQ plot where the two part.</source>
      <translation>Pruebe con otra familia o una mezcla, y vea en el gráfico QQ dónde se separa de los datos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>With so many values, the test rejects even differences too small to matter.</source>
      <translation>Con tantos valores, la prueba rechaza incluso diferencias demasiado pequeñas para importar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>This distribution is doubtful: the test rejects it at 5%, not at 1%.</source>
      <translation>Esta distribución es dudosa: la prueba la rechaza al 5%, pero no al 1%.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The data do not follow this distribution.</source>
      <translation>Los datos no siguen esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Shares cannot be tested without the number of values behind them.</source>
      <translation>No se puede hacer la prueba con proporciones sin el número de valores que hay detrás de ellas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The model's mean is {mean}.</source>
      <translation>La media del modelo es {mean}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Each dot is a class limit.</source>
      <translation>Cada punto es un límite de clase.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>An open class has no bar.</source>
      <translation>Una clase abierta no tiene barra.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The data are blue, and the model is red.</source>
      <translation>Los datos están en azul y el modelo, en rojo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Distributions tried</source>
      <translation>Distribuciones probadas</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The lowest BIC fits best for its number of parameters. A gap under 2 means little.</source>
      <translation>El BIC más bajo indica el mejor ajuste para su número de parámetros. Una diferencia menor que 2 significa poco.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Parameters fitted</source>
      <translation>Parámetros ajustados</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>BIC above the best</source>
      <translation>BIC por encima del mejor</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Share above</source>
      <translation>Proporción por encima</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Mean above</source>
      <translation>Media por encima</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Share in the data</source>
      <translation>Proporción en los datos</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Within a class, the data's shares and quantiles are interpolated between its limits.</source>
      <translation>Dentro de una clase, las proporciones y los cuantiles de los datos se interpolan entre sus límites.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Mean in the data</source>
      <translation>Media en los datos</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Data</source>
      <translation>Datos</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Chi-square test</source>
      <translation>Prueba de chi cuadrado</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The test assumes independent values. Nearby points are alike, which makes it reject too often.</source>
      <translation>La prueba supone valores independientes. Los puntos cercanos se parecen, por lo que rechaza con demasiada frecuencia.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The degrees of freedom are the classes ({classes}), less 1, less the parameters and weights estimated from these data ({estimated}).</source>
      <translation>Los grados de libertad son las clases ({classes}), menos 1, menos los parámetros y pesos estimados con estos datos ({estimated}).</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Expected</source>
      <translation>Esperado</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>{test} test: {count} of {total} flagged, where chance alone would give about {chance}.</source>
      <translation>{test}: la prueba marca {count} de {total}, cuando el azar por sí solo daría cerca de {chance}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>No outlier was found.</source>
      <translation>No se encontró ningún valor atípico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Check them against your records before removing any: an outlier may be an error, or a true hot spot.</source>
      <translation>Consulte sus registros antes de eliminar nada: un valor atípico puede ser un error o una anomalía real.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>They are no more, and no more extreme, than chance explains.</source>
      <translation>No son más, ni más extremos, de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>{count} feature stands out.</source>
      <translation>Destaca {count} objeto espacial.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>{count} features stand out.</source>
      <translation>Destacan {count} objetos espaciales.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Outliers are red.</source>
      <translation>Los valores atípicos están en rojo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>These are the {count} most extreme; the output layer has them all.</source>
      <translation>Estos son los {count} más extremos; la capa de salida los tiene todos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Feature</source>
      <translation>Objeto espacial</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Squared distance</source>
      <translation>Distancia al cuadrado</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>z-score</source>
      <translation>Puntuación z</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Rank</source>
      <translation>Rango</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Tests</source>
      <translation>Pruebas</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>The multivariate test flags a squared Mahalanobis distance from the mean above {limit}.</source>
      <translation>La prueba multivariante marca las distancias de Mahalanobis a la media cuyo cuadrado supera {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>The spatial test kriges each point from the others, and flags an error of over {limit} standard errors. A negative z-score is a value higher than its neighbours suggest. One wild value can get its neighbours flagged too, so mend the worst first and run again.</source>
      <translation>La prueba espacial estima cada punto por kriging a partir de los demás y marca los errores de más de {limit} errores estándar. Una puntuación z negativa es un valor más alto de lo que sugieren sus vecinos. Un valor disparatado puede hacer que se marquen también sus vecinos, así que corrija primero el peor y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>How the method was chosen</source>
      <translation>Cómo se eligió el método</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Share of the map</source>
      <translation>Peso en el mapa</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Every point checked has the same value, so there is no pattern to map.</source>
      <translation>Todos los puntos comprobados tienen el mismo valor, así que no hay ningún patrón que representar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>A map adds little over the mean of the points, {mean}: they are too few, or show too little spatial pattern.</source>
      <translation>Un mapa aporta poco frente a la media de los puntos, {mean}: son muy pocos o muestran muy poco patrón espacial.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{count} methods each estimated hidden points, from as far off as the map's cells are.</source>
      <translation>{count} métodos estimaron puntos ocultos, desde tan lejos como quedan las celdas del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The map is their average, which is usually safer than any one of them: {shares}.</source>
      <translation>El mapa es su promedio, que suele ser más seguro que cualquiera de ellos: {shares}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>One makes the map, since the others would add too little: {method}.</source>
      <translation>Uno solo hace el mapa, porque los demás aportarían demasiado poco: {method}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>No point is negative, so no estimate is either.</source>
      <translation>Ningún punto es negativo, así que tampoco lo es ninguna estimación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Kriging's standard errors were multiplied by {factor}, to suit the errors at hidden points. The validation tests this on points that took no part in it.</source>
      <translation>Los errores estándar del kriging se multiplicaron por {factor} para ajustarlos a los errores en los puntos ocultos. La validación lo comprueba con puntos que no intervinieron en ello.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Some parts of the area are rougher than others, and the standard error follows that.</source>
      <translation>Unas partes del área son más irregulares que otras, y el error estándar lo refleja.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The size of the errors changes with the estimate, and the standard error follows that.</source>
      <translation>El tamaño de los errores cambia con la estimación, y el error estándar lo refleja.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Transforming the values</source>
      <translation>Transformar los valores</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>A linear trend</source>
      <translation>Una tendencia lineal</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Using the covariates</source>
      <translation>Usar las covariables</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Allowing curved relations</source>
      <translation>Permitir relaciones curvas</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{refinement} lowered the error by {share}.</source>
      <translation>{refinement} redujo el error un {share}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{refinement} gained little on its own, but has a share in the average.</source>
      <translation>{refinement} aportó poco por sí solo, pero tiene parte en el promedio.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{refinement} brought no clear gain on its own.</source>
      <translation>{refinement} no bastó para lograr una mejora clara.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>None of the models in the map favours a direction.</source>
      <translation>Ninguno de los modelos del mapa favorece una dirección.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The models favour different directions, so the points do not settle one.</source>
      <translation>Los modelos favorecen direcciones distintas, así que los puntos no permiten fijar una.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The values stay alike {ratio} times farther along azimuth {azimuth}° than across it.</source>
      <translation>Los valores siguen pareciéndose a una distancia {ratio} veces mayor en el azimut {azimuth}° que en la perpendicular.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Some of the models find that the values stay alike {ratio} times farther along azimuth {azimuth}° than across it, and the others find no such direction.</source>
      <translation>Según algunos modelos, los valores se parecen hasta {ratio} veces más lejos a lo largo del azimut {azimuth}° que en perpendicular; los demás no encuentran tal dirección.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Its typical error (RMSE) on {count} hidden points is {rmse}.</source>
      <translation>Su error habitual (RMSE) en {count} puntos ocultos es {rmse}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Even so, its map adds little over the mean of the points.</source>
      <translation>Aun así, su mapa aporta poco frente a la media de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>These may well be as good: {methods}.</source>
      <translation>Estos bien podrían ser igual de buenos: {methods}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>{method} did best, but its lead may be chance.</source>
      <translation>El mejor método fue {method}, pero su ventaja puede deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Only {method} could be used.</source>
      <translation>Solo se pudo usar {method}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>{method} did best, and its lead is more than noise.</source>
      <translation>El mejor método fue {method}, y su ventaja es algo más que azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Each method's settings were tuned once, on all the points, so these errors are slightly optimistic.</source>
      <translation>Los ajustes de cada método se eligieron una sola vez, con todos los puntos, así que estos errores son algo optimistas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Each method's settings were tuned anew every time, without the points that it then estimated.</source>
      <translation>La configuración de cada método se calibró de nuevo cada vez, sin los puntos que luego estimaba.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Not estimated</source>
      <translation>Sin estimar</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Errors count only the {count} of {total} points that every method could estimate. p is the chance of so large a gap to the winner between equally good methods (a paired t-test of the squared errors).</source>
      <translation>Los errores cuentan solo los {count} de {total} puntos que todos los métodos pudieron estimar. p es la probabilidad de una diferencia tan grande con el ganador si los métodos fueran igual de buenos (prueba t pareada de los errores al cuadrado).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>All on one colour scale, which spans the data. Dots are the points.</source>
      <translation>Todos con la misma escala de color, que abarca los datos. Los círculos marcan los puntos medidos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Each map minus the winner's, on one colour scale.</source>
      <translation>Cada mapa menos el del ganador, con la misma escala de color.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Estimated minus observed</source>
      <translation>Estimado menos observado</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Errors, in the same classes for every method.</source>
      <translation>Errores, con las mismas clases para todos los métodos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>A covariate's worth is how much the error at hidden points rises without it, with the same settings otherwise. Covariates that resemble each other can each be worth little, and much together.</source>
      <translation>El aporte de una covariable es cuánto sube sin ella el error en los puntos ocultados, con los demás ajustes iguales. Las covariables que se parecen pueden aportar poco cada una y mucho en conjunto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>Covariate</source>
      <translation>Covariable</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>Worth</source>
      <translation>Aporte</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>Map outside its sampled range</source>
      <translation>Parte del mapa fuera de su intervalo muestreado</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>Everywhere on the map, the covariates are within the range that was sampled.</source>
      <translation>En todo el mapa, las covariables están dentro del intervalo muestreado.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>Covariates outside the sampled range</source>
      <translation>Covariables fuera del intervalo muestreado</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>On {share} of the map, at least one covariate has a value or a class beyond those at the points. The estimate is less sure there, and the standard error grows.</source>
      <translation>En el {share} del mapa, al menos una covariable tiene un valor o una clase que no se da en los puntos. Allí la estimación es menos segura, y el error estándar crece.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>The mean estimate as one covariate changes and the others stay, for those that are worth most.</source>
      <translation>La estimación media cuando cambia una covariable y las demás no, para las que más aportan.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Secondary variable</source>
      <translation>Variable secundaria</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model describes the Box-Cox transform of the values, with lambda {power}.</source>
      <translation>El modelo describe la transformación de Box-Cox de los valores, con lambda {power}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model describes the natural logarithms of the values.</source>
      <translation>El modelo describe los logaritmos naturales de los valores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model describes the normal scores of the values.</source>
      <translation>El modelo describe las puntuaciones normales de los valores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The trend was taken out first.</source>
      <translation>Antes se eliminó la tendencia.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Some points are known only to lie past a limit. The dots use their expected values, which vary less than the model.</source>
      <translation>De algunos puntos solo se sabe que están más allá de un límite. El gráfico usa sus valores esperados, que varían menos que el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model leaves out the measurement error, which raises the dots by about {error}.</source>
      <translation>El modelo no incluye el error de medición, que eleva los círculos en cerca de {error}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>It is the model of points; the dots are of means over lines or polygons, which vary less.</source>
      <translation>El modelo es puntual; los círculos son de medias sobre líneas o polígonos, que varían menos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The nugget of the cores is {nugget}.</source>
      <translation>El efecto pepita de los testigos es {nugget}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The dots use straight distances, even across a barrier, so they may lie far from the model.</source>
      <translation>Los puntos del gráfico usan distancias en línea recta, incluso a través de una barrera, así que pueden quedar lejos del modelo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model is of what the covariates leave unexplained, so the dots lie above it.</source>
      <translation>El modelo describe lo que las covariables no explican, así que los puntos del gráfico quedan por encima de él.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Other models suit the points nearly as well, and the standard errors allow for that.</source>
      <translation>Otros modelos se ajustan a los puntos casi igual de bien, y los errores estándar lo tienen en cuenta.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The change for one unit of each term, over all the points and after any transform. A coefficient under twice its standard error may be due to chance. Coordinates count from the middle of the points.</source>
      <translation>El cambio por cada unidad de cada término, con todos los puntos y tras la transformación, si la hay. Un coeficiente menor que el doble de su error estándar puede deberse al azar. Las coordenadas se cuentan desde el centro de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Term</source>
      <translation>Término</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Coefficient</source>
      <translation>Coeficiente</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Gain over plain kriging</source>
      <translation>Mejora frente al kriging de una variable</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Kriging without the secondary variables</source>
      <translation>Kriging sin las variables secundarias</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>With the secondary variables known at the hidden point</source>
      <translation>Con las variables secundarias conocidas en el punto oculto</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>With the secondary variables known only at other points</source>
      <translation>Con las variables secundarias conocidas solo en otros puntos</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Leave-one-out validation</source>
      <translation>Validación dejando uno fuera</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Error saved</source>
      <translation>Reducción del error</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The validation below is like the third.</source>
      <translation>La validación de más abajo es como la de la tercera fila.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The validation below is like the second, so it flatters the rest of the map.</source>
      <translation>La validación de más abajo es como la de la segunda fila, así que es optimista para el resto del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The second row holds where the secondary variables were measured, and the third everywhere else.</source>
      <translation>La segunda fila vale donde se midieron las variables secundarias, y la tercera en el resto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/ranking.py" />
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/ranking.py" />
      <source>{method} could not be used. {reason}</source>
      <translation>No se pudo usar {method}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Some points are very unlike their neighbours; see "Points to check" below.</source>
      <translation>Algunos puntos son muy distintos de sus vecinos; vea «Puntos que conviene revisar» más abajo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>The values are angles that repeat after {cycle}. This report shows them around their mean direction, so some may be negative. What it says of the method is about their part across that direction.</source>
      <translation>Los valores son ángulos que se repiten cada {cycle}. Este informe los muestra alrededor de su dirección media, así que algunos pueden ser negativos. Lo que dice del método se refiere a su componente perpendicular a esa dirección.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>The {count} points known only by a limit count here with their expected values.</source>
      <translation>Los {count} puntos conocidos solo por un límite cuentan aquí con sus valores esperados.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Points to check</source>
      <translation>Puntos que conviene revisar</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Estimates run from {low} to {high}. Dots are the points.</source>
      <translation>Las estimaciones van de {low} a {high}. Los círculos marcan los puntos medidos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Red triangles are non-detects, and point up where a value is above its limit.</source>
      <translation>Los triángulos rojos son no detectados, y apuntan hacia arriba donde un valor supera su límite.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>The hatched {share} of the map is extrapolated: it lies outside the points, or far from any.</source>
      <translation>La parte rayada, el {share} del mapa, es extrapolada: queda fuera de los puntos o lejos de todos ellos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Histogram of the data.</source>
      <translation>Histograma de los datos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/searches.py" />
      <source>Search: each estimate uses all {count} points.</source>
      <translation>Búsqueda: cada estimación usa los {count} puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/searches.py" />
      <source>Search: each estimate uses {count} points, spread over directions and distances so that they reach across the gaps.</source>
      <translation>Búsqueda: cada estimación usa {count} puntos, repartidos en direcciones y distancias para que lleguen al otro lado de los huecos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/searches.py" />
      <source>Search: each estimate uses the nearest {count} points at most.</source>
      <translation>Búsqueda: cada estimación usa como máximo los {count} puntos más cercanos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A gap in a station's own series is filled with a typical error of {rmse}.</source>
      <translation>Un hueco en la serie de una estación se rellena con un error típico de {rmse}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The model was fitted to the points by maximum likelihood, so it need not pass through the dots below.</source>
      <translation>El modelo se ajustó a los puntos por máxima verosimilitud, así que no tiene por qué pasar por los círculos del gráfico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The model was given, not fitted.</source>
      <translation>El modelo se indicó; no se ajustó.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>It describes the transformed values.</source>
      <translation>Describe los valores transformados.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Part of the variation</source>
      <translation>Parte de la variación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>In space</source>
      <translation>En el espacio</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>In time</source>
      <translation>En el tiempo</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Between stations</source>
      <translation>Entre estaciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>At one station</source>
      <translation>En una misma estación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Time apart ({unit})</source>
      <translation>Separación en el tiempo ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Dots are the data, and lines are the model for the same pairs of readings.</source>
      <translation>Los puntos son los datos, y las líneas son el modelo para los mismos pares de lecturas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The overall level</source>
      <translation>El nivel general</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Each date's own level</source>
      <translation>El nivel propio de cada fecha</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A season that all share</source>
      <translation>Un ciclo anual común a todas</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A course that all share</source>
      <translation>Una evolución común a todas</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Each station's own level</source>
      <translation>El nivel propio de cada estación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Each station's own season</source>
      <translation>El ciclo anual propio de cada estación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Each station's own course</source>
      <translation>La evolución propia de cada estación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A lasting pattern</source>
      <translation>Un patrón duradero</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A new pattern on each date</source>
      <translation>Un patrón nuevo en cada fecha</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A seasonal pattern</source>
      <translation>Un patrón con ciclo anual</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A pattern that changes gradually</source>
      <translation>Un patrón que cambia poco a poco</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>These are {count} of the {total} stations. For any other, give its place and dates as targets.</source>
      <translation>Estas son {count} de las {total} estaciones. Para cualquier otra, dé su lugar y sus fechas como objetivos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Dots are readings, and red triangles are limits. The line is the estimate, and the band its 90% interval.</source>
      <translation>Los puntos son lecturas y los triángulos rojos son límites. La línea es la estimación, y la franja su intervalo del 90%.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Gaps</source>
      <translation>Huecos</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>New stations</source>
      <translation>Estaciones nuevas</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Points on the line were estimated exactly; those above it were underestimated.</source>
      <translation>Los puntos que caen en la línea se estimaron con exactitud; los que quedan por encima se subestimaron.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Ideal</source>
      <translation>Ideal</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>These are {count} of the {total} maps.</source>
      <translation>Estos son {count} de los {total} mapas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Maps of the same variable share a colour scale. Dots are the points.</source>
      <translation>Los mapas de una misma variable comparten la escala de color. Los círculos son los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Can be trusted: {good}. Only in part: {fair}. Not at all: {poor}. Could not be made: {failed}.</source>
      <translation>Fiables: {good}. Solo en parte: {fair}. Nada fiables: {poor}. No se pudieron hacer: {failed}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Maps made: {count} of {total}.</source>
      <translation>Mapas hechos: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Verdicts</source>
      <translation>Veredictos</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Points checked</source>
      <translation>Puntos comprobados</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>The errors are those of points that were hidden from each map. The log has each verdict in full.</source>
      <translation>Los errores son los de puntos que se ocultaron a cada mapa. El registro tiene cada veredicto completo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>The line from ({start}) to ({end}) is about {offset} higher than the others suggest. It was kept; check its levelling.</source>
      <translation>La línea de ({start}) a ({end}) está cerca de {offset} por encima de lo que sugieren las demás. Se conservó; revise su nivelación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>The line from ({start}) to ({end}) is about {offset} lower than the others suggest. It was kept; check its levelling.</source>
      <translation>La línea de ({start}) a ({end}) está cerca de {offset} por debajo de lo que sugieren las demás. Se conservó; revise su nivelación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>Feature {feature}, at ({place}), has the value {value}, where its neighbours suggest {expected}. It was kept; check it.</source>
      <translation>El objeto {feature}, en ({place}), tiene el valor {value}, donde sus vecinos sugieren {expected}. Se conservó; revíselo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>{count} more point is as unlike its neighbours; the validation errors flag them all.</source>
      <translation>Hay {count} punto más igual de distinto de sus vecinos; la capa de errores de validación los marca todos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>{count} more points are as unlike their neighbours; the validation errors flag them all.</source>
      <translation>Hay {count} puntos más igual de distintos de sus vecinos; la capa de errores de validación los marca todos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>The trend explains {share} of the variance: R² = {r_squared}, F = {statistic} on {first} and {second} degrees of freedom, p = {p_value}.</source>
      <translation>La tendencia explica el {share} de la varianza: R² = {r_squared}, F = {statistic} con {first} y {second} grados de libertad, p = {p_value}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Each cell has its own polynomial, so there is no one set of coefficients and no F test.</source>
      <translation>Cada celda tiene su propio polinomio, así que no hay un único conjunto de coeficientes ni prueba F.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Each point's value minus the trend. Patches of one colour are anomalies that the trend leaves.</source>
      <translation>El valor de cada punto menos la tendencia. Las manchas de un mismo color son anomalías que la tendencia no explica.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Degree {degree}</source>
      <translation>Grado {degree}</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Harmonic {order}</source>
      <translation>Armónico {order}</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Terms added</source>
      <translation>Términos añadidos</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Terms with p above 0.05 add no more than chance would. The test takes the residuals to be independent; nearby ones seldom are, so it errs toward too many terms.</source>
      <translation>Los términos con p mayor que 0.05 no aportan más que el azar. La prueba supone residuos independientes; los cercanos rara vez lo son, así que tiende a aceptar demasiados términos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>The trend is the sum of each term times its coefficient. x and y are the points' coordinates, or metres from their centre if they are longitude and latitude.</source>
      <translation>La tendencia es la suma de cada término por su coeficiente. x e y son las coordenadas de los puntos, o metros desde su centro si están en longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Fitted to all the points, the hidden ones included, which flatters the errors a little: {settings}.</source>
      <translation>Lo siguiente se ajustó con todos los puntos, incluidos los ocultos, por lo que los errores son algo optimistas: {settings}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>The verdict rests on a second validation, like the map.</source>
      <translation>El veredicto se basa en una segunda validación, hecha como el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>A map is smoother than the data, so its estimates usually have a narrower distribution:</source>
      <translation>Un mapa es más suave que los datos, así que sus estimaciones suelen tener una distribución más estrecha:</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Points below it</source>
      <translation>Puntos por debajo</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Patches of one colour show where the map is too high (red) or too low (blue).</source>
      <translation>Las manchas de un mismo color muestran dónde el mapa sobrestima (rojo) o subestima (azul).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Each point was estimated from all the others (leave-one-out).</source>
      <translation>Cada punto se estimó a partir de todos los demás (validación cruzada dejando uno fuera).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>The points were split at random, and each part was estimated from the others (k-fold).</source>
      <translation>Los puntos se repartieron al azar, y cada grupo se estimó a partir de los demás (validación cruzada de k grupos).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>The area was split into blocks, and each block was estimated from the others.</source>
      <translation>El área se dividió en bloques, y cada bloque se estimó a partir de los demás.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Each point was hidden along with those around it, so that it lay as far from the rest as a cell of the map does.</source>
      <translation>Cada punto se ocultó junto con los de su alrededor, de modo que quedara tan lejos del resto como una celda del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Gaps: readings were hidden at random, and estimated from their stations' other readings and from the other stations.</source>
      <translation>Huecos: se ocultaron lecturas al azar y se estimaron con las demás lecturas de su estación y con las otras estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>New stations: whole stations were hidden, and estimated from the others.</source>
      <translation>Estaciones nuevas: se ocultaron estaciones enteras y se estimaron con las demás.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Whole lines were hidden, and estimated from the others. That doubles the gaps between contours, so the map's own errors are smaller.</source>
      <translation>Se ocultaron líneas enteras y se estimaron a partir de las demás. Eso duplica la separación entre curvas, así que los errores del mapa son menores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Each point was compared with the cell that holds it.</source>
      <translation>Cada punto se comparó con la celda que lo contiene.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>A non-detect counts as right if its estimate is below its limit.</source>
      <translation>Un no detectado cuenta como acierto si su estimación queda por debajo de su límite.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>A random {count} of the {total} points were checked.</source>
      <translation>Se comprobaron {count} de los {total} puntos, elegidos al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>{count} point could not be estimated from the others, and is not in the statistics.</source>
      <translation>{count} punto no se pudo estimar a partir de los demás y no figura en las estadísticas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>{count} points could not be estimated from the others, and are not in the statistics.</source>
      <translation>{count} puntos no se pudieron estimar a partir de los demás y no figuran en las estadísticas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Mean squared error (MSE)</source>
      <translation>Error cuadrático medio (MSE)</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Share of the variance explained (R²)</source>
      <translation>Proporción de la varianza explicada (R²)</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Correlation of observed and estimated</source>
      <translation>Correlación entre observado y estimado</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Median error</source>
      <translation>Mediana de los errores</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Standard deviation of the errors</source>
      <translation>Desviación estándar de los errores</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Lowest error</source>
      <translation>Error mínimo</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Highest error</source>
      <translation>Error máximo</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Mean of the z-scores (error / standard error)</source>
      <translation>Media de las puntuaciones z (error / error estándar)</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Variance of the z-scores</source>
      <translation>Varianza de las puntuaciones z</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Points inside their {level} interval</source>
      <translation>Puntos dentro de su intervalo del {level}</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>For the cross variograms, each point is paired with a secondary one at or very near its place.</source>
      <translation>Para los variogramas cruzados, cada punto se empareja con uno secundario de su misma ubicación o muy cercano.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>Data, all directions</source>
      <translation>Datos, todas las direcciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>Drawn from a random sample of the pairs.</source>
      <translation>Dibujado con una muestra aleatoria de los pares.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>Model, azimuth {azimuth}°</source>
      <translation>Modelo, azimut {azimuth}°</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Points hidden from it were estimated with a typical error (RMSE) of {rmse}, while the points and the lines together have a standard deviation of {spread}.</source>
      <translation>Los puntos ocultados se estimaron con un error típico (RMSE) de {rmse}, mientras que los puntos y las líneas juntos tienen una desviación estándar de {spread}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Leave-one-out gives {rmse}, which holds only next to the points: most of the map lies farther from them than they do from each other.</source>
      <translation>La validación dejando uno fuera da {rmse}, que solo vale junto a los puntos: casi todo el mapa queda más lejos de ellos que ellos entre sí.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>{share} of the map lies far from any point, where errors will be larger; a mask can leave it out.</source>
      <translation>El {share} del mapa queda lejos de todo punto, y allí los errores serán mayores; una máscara puede excluirlo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Run the tool again with validation to learn how far it can be trusted.</source>
      <translation>Vuelva a ejecutar la herramienta con validación para saber hasta qué punto es fiable.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map has not been validated.</source>
      <translation>Este mapa no se ha validado.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map can be trusted where there are points, but not its standard errors.</source>
      <translation>Se puede confiar en este mapa donde hay puntos, pero no en sus errores estándar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>With only {count} points checked, these figures are rough.</source>
      <translation>Con solo {count} puntos comprobados, estas cifras son aproximadas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Too few points could be estimated from the others; add points or widen the search.</source>
      <translation>Se pudieron estimar muy pocos puntos a partir de los demás; añada puntos o amplíe la búsqueda.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map could not be validated.</source>
      <translation>No se pudo validar este mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map can be trusted where there are points.</source>
      <translation>Este mapa es fiable donde hay puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Trust the broad pattern of this map, but not its value at any one place.</source>
      <translation>Confíe en el patrón general de este mapa, pero no en su valor en un lugar concreto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map adds little over the mean of the points: do not rely on its pattern.</source>
      <translation>Este mapa aporta poco frente a la media de los puntos: no confíe en su patrón.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Points hidden from it were estimated with a typical error (RMSE) of {rmse}, against {spread} for their plain mean: the map explains {share} of their variation.</source>
      <translation>Los puntos ocultos se estimaron con un error habitual (RMSE) de {rmse}, frente a {spread} si se usara solo su media: el mapa explica el {share} de su variación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>The standard errors are too small: only {share} of points fell in their 90% interval.</source>
      <translation>Los errores estándar son demasiado pequeños: solo el {share} de los puntos cayó en su intervalo del 90%.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>{share} of points agree with their 90% interval; non-detects make that an easier test.</source>
      <translation>El {share} de los puntos concuerda con su intervalo del 90%; los no detectados hacen más fácil esta prueba.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>The standard errors are on the large side: {share} of points fell in their 90% interval.</source>
      <translation>Los errores estándar son algo grandes: el {share} de los puntos cayó en su intervalo del 90%.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>{share} of points fell in their 90% interval, but they are too few to test the standard errors.</source>
      <translation>El {share} de los puntos cayó en su intervalo del 90%, pero son demasiado pocos para comprobar los errores estándar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>The standard errors are realistic: {share} of points fell in their 90% interval.</source>
      <translation>Los errores estándar son realistas: el {share} de los puntos cayó en su intervalo del 90%.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>Levels</source>
      <translation>Niveles</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>The grid has {count} levels, each {thickness} thick, from {bottom} up to {top}. The map above shows the one at {height}.</source>
      <translation>La malla tiene {count} niveles de {thickness} de espesor, desde {bottom} hasta {top}. El mapa anterior muestra el de la cota {height}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>A vertical section from west to east, at y = {y}.</source>
      <translation>Una sección vertical de oeste a este, en y = {y}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>In a drill hole, a hidden sample is estimated from those just above and below it, which flatters the map. Validation by spatial blocks shows how it does between the holes.</source>
      <translation>En un sondeo, una muestra oculta se estima con las que tiene justo encima y debajo, lo que da un resultado optimista. La validación por bloques espaciales muestra cómo se comporta el mapa entre los sondeos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>Samples</source>
      <translation>Muestras</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>Blocks</source>
      <translation>Bloques</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>Swath plots</source>
      <translation>Gráficos de deriva por franjas</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>The means of the samples and of the blocks, in slices along each axis. The blocks should follow the samples, more smoothly. They part where the samples crowd in rich or poor ground, or where the grid reaches past them.</source>
      <translation>Las medias de las muestras y de los bloques, en franjas a lo largo de cada eje. Los bloques deben seguir a las muestras, con más suavidad. Se separan donde las muestras se agrupan en zonas ricas o pobres, o donde la malla llega más lejos que ellas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>This report has no plots because the Python package matplotlib is not installed.</source>
      <translation>Este informe no tiene gráficos porque no está instalado el paquete de Python matplotlib.</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>Made with Variogrid.</source>
      <translation>Hecho con Variogrid.</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>If the data are right as they are: {conclusion}</source>
      <translation>Si los datos son correctos tal como están: {conclusion}</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>Check the data before you use these results.</source>
      <translation>Revise los datos antes de usar estos resultados.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>{count} level, with values from {lowest} to {highest}.</source>
      <translation>{count} nivel, con valores de {lowest} a {highest}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>The top of {count} levels, with values from {lowest} to {highest}.</source>
      <translation>El superior de {count} niveles, con valores de {lowest} a {highest}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>Height</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>From ({start}) on the left to ({end}) on the right.</source>
      <translation>De ({start}), a la izquierda, a ({end}), a la derecha.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Colour by thickness</source>
      <translation>Colorear por espesor</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Drag to turn, scroll to zoom, and point to read a value.</source>
      <translation>Arrastre para girar, use la rueda para acercar y señale para leer un valor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Thickness and volume</source>
      <translation>Espesor y volumen</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Area ({unit}²)</source>
      <translation>Área ({unit}²)</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Mean thickness</source>
      <translation>Espesor medio</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Least thickness</source>
      <translation>Espesor mínimo</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Greatest thickness</source>
      <translation>Espesor máximo</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>From every cell where both surfaces have a value. Volumes are in {unit}² times the surfaces' own unit.</source>
      <translation>Con todas las celdas en que ambas superficies tienen valor. Los volúmenes van en {unit}² por la unidad de las superficies.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>{count} zones explain {share} of the variation.</source>
      <translation>{count} zonas explican el {share} de la variación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Zones are numbered by rising mean of "{name}".</source>
      <translation>Las zonas se numeran por media creciente de «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The silhouette is near 1 where zones are distinct. If it hardly changes with their number, the values change gradually: choose the number that is practical.</source>
      <translation>La silueta se acerca a 1 cuando las zonas están bien diferenciadas. Si apenas cambia con su número, los valores varían de forma gradual: elija el número que le resulte práctico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Dendrogram</source>
      <translation>Dendrograma</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Groups of cells, joined from the most alike upward. The dashed line cuts the tree into the zones.</source>
      <translation>Grupos de celdas, unidos empezando por los más parecidos. La línea discontinua corta el árbol en las zonas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The zones' means, joined from the most alike upward.</source>
      <translation>Las medias de las zonas, unidas empezando por las más parecidas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The suggested number of zones is {count}, which separates them best.</source>
      <translation>El número de zonas sugerido es {count}, el que mejor las separa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Share (%)</source>
      <translation>Proporción (%)</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Mean silhouette</source>
      <translation>Silueta media</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Variation explained (%)</source>
      <translation>Variación explicada (%)</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>New sites</source>
      <translation>Sitios nuevos</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>The sites in their area.</source>
      <translation>Los sitios en su área.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>Kriging variance</source>
      <translation>Varianza de kriging</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>It depends on where the samples are, not on their values, so it is known before sampling.</source>
      <translation>Depende de dónde están las muestras, no de sus valores, así que se conoce antes de muestrear.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>Mean kriging variance</source>
      <translation>Varianza media de kriging</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>With these sites, the mean kriging variance is {after}.</source>
      <translation>Con estos sitios, la varianza media de kriging es {after}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>These sites lower the mean kriging variance from {before} to {after}, by {share}.</source>
      <translation>Estos sitios reducen la varianza media de kriging de {before} a {after}, un {share}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>No threshold splits the points, so the probabilities cannot be checked.</source>
      <translation>Ningún umbral divide los puntos, así que no se pueden comprobar las probabilidades.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Points hidden from the map got a Brier score of {brier}, against {baseline} for giving every place the same probability; 0 is perfect.</source>
      <translation>Los puntos ocultos obtuvieron una puntuación de Brier de {brier}, frente a {baseline} si se diera la misma probabilidad a todos los lugares; 0 es perfecto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Too few points fall on one side for a sound check of: {names}.</source>
      <translation>Quedan muy pocos puntos a uno de los lados para comprobar bien: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>These probabilities tell likely places from unlikely ones well.</source>
      <translation>Estas probabilidades distinguen bien los lugares probables de los improbables.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>This map adds little over the overall share: do not rely on its pattern.</source>
      <translation>Este mapa aporta poco frente a la proporción global: no confíe en su patrón.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Probability given</source>
      <translation>Probabilidad asignada</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Share that came true</source>
      <translation>Frecuencia observada</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Reliability: dots on the line mean that the probabilities can be taken at face value. Grey bars show how far chance alone could move them, and larger dots hold more points.</source>
      <translation>Fiabilidad: si los círculos caen en la línea, las probabilidades pueden tomarse tal cual. Las barras grises muestran cuánto podría moverlos el azar, y los círculos más grandes reúnen más puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Mean probability</source>
      <translation>Probabilidad media</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Without the map</source>
      <translation>Sin el mapa</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Skill (1 is perfect)</source>
      <translation>Destreza (1 es perfecto)</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Variogram models</source>
      <translation>Modelos de variograma</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Deciles</source>
      <translation>Deciles</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>The probability that each class of the raster suggests, before the points nearby are heeded.</source>
      <translation>La probabilidad que sugiere cada clase del ráster, antes de tener en cuenta los puntos cercanos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>The classes did not help to foretell hidden points, so all get the overall proportion.</source>
      <translation>Las clases no ayudaron a predecir los puntos ocultos, así que todas reciben la proporción global.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Classes with few points are pulled toward the overall proportion.</source>
      <translation>Las clases con pocos puntos se acercan a la proporción global.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>On average, their cumulative histogram is within {histogram} of the target, and their variogram is {variogram} off the model.</source>
      <translation>En promedio, su histograma acumulado no se aparta más de un {histogram} de la referencia, y su variograma se aparta un {variogram} del modelo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Each realisation is one possible map, not the best guess. Summarise many of them for a decision.</source>
      <translation>Cada realización es un mapa posible, no la mejor estimación. Resuma muchas para tomar una decisión.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>There are too few realisations to test them against the histogram.</source>
      <translation>Hay demasiado pocas realizaciones para contrastarlas con el histograma.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>The realisations reproduce the histogram and the variogram.</source>
      <translation>Las realizaciones reproducen el histograma y el variograma.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Their means run from {low} to {high}, and the target's is {target}.</source>
      <translation>Sus medias van de {low} a {high}, y la del objetivo es {target}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>They follow the points on the ground that is mapped, which the histogram knows nothing of. Weighted by the ground nearest to each, the points have a mean of {mean}.</source>
      <translation>Siguen a los puntos sobre el terreno cartografiado, del que el histograma no sabe nada. Ponderados por el terreno más cercano a cada uno, los puntos tienen una media de {mean}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Few realisations, or an area that is small beside the range, make such differences larger.</source>
      <translation>Con pocas realizaciones, o un área pequeña frente al alcance, estas diferencias aumentan.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>So does a map that covers other ground than the points do; a mask can limit it.</source>
      <translation>También aumentan si el mapa cubre un terreno distinto del de los puntos; una máscara puede limitarlo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>The realisations depart from the histogram or the variogram.</source>
      <translation>Las realizaciones se apartan del histograma o del variograma.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Target</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Proportions</source>
      <translation>Proporciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Variogram of the realisations</source>
      <translation>Variograma de las realizaciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Grey lines are the realisations, up to number {count}.</source>
      <translation>Las líneas grises son las realizaciones, hasta la número {count}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>{size} where the value is {name}: {mean} {unit} on average ({share} of the map), and from {low} to {high} in 9 realisations of 10.</source>
      <translation>{size} donde el valor es {name}: {mean} {unit} en promedio ({share} del mapa), y de {low} a {high} en 9 de cada 10 realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Volume and content</source>
      <translation>Volumen y contenido</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>How much it varies among the realisations.</source>
      <translation>Cuánto varía entre las realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Content</source>
      <translation>Contenido</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Excess</source>
      <translation>Exceso</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>All cells</source>
      <translation>Todas las celdas</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Content is value times volume. Excess counts only the part that is above the threshold.</source>
      <translation>El contenido es el valor por el volumen. El exceso cuenta solo la parte que supera el umbral.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Tonnage above the cutoff</source>
      <translation>Tonelaje sobre la ley de corte</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Its mean grade</source>
      <translation>Su ley media</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Cutoff</source>
      <translation>Ley de corte</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Grade and tonnage</source>
      <translation>Tonelaje y ley</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>The line is the mean of the realisations, and the band runs from P5 to P95. The density is {density}.</source>
      <translation>La línea es la media de las realizaciones, y la banda va de P5 a P95. La densidad es {density}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Each cell is simulated as a sample of the data's own size. Mining in larger blocks gives more tonnes of a lower grade at low cutoffs, and fewer at high ones.</source>
      <translation>Cada celda se simula como una muestra del mismo tamaño que los datos. Explotar en bloques mayores da más toneladas de menor ley con leyes de corte bajas, y menos con leyes de corte altas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>{size} in each polygon ({unit})</source>
      <translation>{size} en cada polígono ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Polygon</source>
      <translation>Polígono</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Only the first {count} polygons are listed; the table output has them all.</source>
      <translation>Solo se muestran los primeros {count} polígonos; la tabla de salida los tiene todos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>There are too many pairs to use them all: a random {percent}% of them was drawn, with seed {seed}.</source>
      <translation>Hay demasiados pares para usarlos todos: se tomó al azar el {percent}%, con la semilla {seed}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Copy this text into the model of any kriging tool.</source>
      <translation>Copie este texto en el modelo de cualquier herramienta de kriging.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The models tried, closest first:</source>
      <translation>Los modelos probados, de mejor a peor ajuste:</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The model is typically {share} off the dots.</source>
      <translation>El modelo suele apartarse un {share} del variograma experimental.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Check this model before you use it.</source>
      <translation>Revise este modelo antes de usarlo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The variogram shows only a weak spatial structure.</source>
      <translation>El variograma muestra solo una estructura espacial débil.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The variogram shows a clear spatial structure.</source>
      <translation>El variograma muestra una estructura espacial clara.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Minor range</source>
      <translation>Alcance menor</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Vertical range</source>
      <translation>Alcance vertical</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Mean difference</source>
      <translation>Diferencia media</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Drift check</source>
      <translation>Comprobación de la deriva</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>A drift makes up as much as {share} of the variogram at the longer lags; try removing a trend.</source>
      <translation>Una deriva explica hasta el {share} del variograma a las distancias mayores; pruebe a eliminar una tendencia.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>No drift stands out.</source>
      <translation>No se aprecia ninguna deriva.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The value ahead minus the value behind. With no trend it stays near 0.</source>
      <translation>El valor de delante menos el de detrás. Sin tendencia, se mantiene cerca de 0.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Each dot is one pair. High dots at short distances point to outliers.</source>
      <translation>Cada círculo es un par. Los que quedan altos a distancias cortas señalan valores atípicos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>A random {count} of the pairs are shown.</source>
      <translation>Se muestran {count} pares, elegidos al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Dots are the average, and grey lines the tables given.</source>
      <translation>Los círculos son el promedio y las líneas grises, las tablas de entrada.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Lag classes</source>
      <translation>Clases de distancia</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Variables</source>
      <translation>Variables</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Only the first {count} rows are shown.</source>
      <translation>Solo se muestran las primeras {count} filas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>Variance of samples over a large area</source>
      <translation>Varianza de las muestras en un área grande</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>Variance of blocks over a large area</source>
      <translation>Varianza de los bloques en un área grande</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>Blocks have {share} of the samples' variance.</source>
      <translation>Los bloques tienen el {share} de la varianza de las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>One sample is typically {error} off its block's mean.</source>
      <translation>Una muestra suele diferir en {error} de la media de su bloque.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>Variances</source>
      <translation>Varianzas</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>The variances of samples include their own nugget, {nugget}.</source>
      <translation>Las varianzas de las muestras incluyen su propio efecto pepita, {nugget}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>The larger the support, the lower and smoother its variogram.</source>
      <translation>Cuanto mayor es el soporte, más bajo y suave es su variograma.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The map suggests no axes.</source>
      <translation>El mapa no sugiere ningún eje.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>It is flat, or has too few pairs; try other lags, or a transform.</source>
      <translation>Es plano o tiene muy pocos pares; pruebe con otros pasos o con una transformación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The closest fit has azimuth {azimuth}° and a ratio of {share}, which chance could give.</source>
      <translation>El mejor ajuste tiene azimut {azimuth}° y una razón del {share}, que podría deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>There is no clear anisotropy.</source>
      <translation>No hay una anisotropía clara.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The longest range is past the edge of the map, so this is rough.</source>
      <translation>El alcance mayor rebasa el borde del mapa, así que esto es aproximado.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The values are most continuous along azimuth {azimuth}°.</source>
      <translation>Los valores son más continuos en el azimut {azimuth}°.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>Across it the range is {share} as long.</source>
      <translation>En la perpendicular, el alcance es el {share} del mayor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The major axis has azimuth {azimuth}°, dip {dip}° and roll {roll}°.</source>
      <translation>El eje mayor tiene azimut {azimuth}°, inclinación {dip}° y giro {roll}°.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The other two ranges are {minor} and {vertical} as long.</source>
      <translation>Los otros dos alcances son el {minor} y el {vertical} del mayor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>Semivariance by the lag from one point to another; the centre is a lag of 0.</source>
      <translation>Semivarianza según la separación de un punto a otro; el centro es la separación 0.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The ellipse is the range, and the dashed line the major axis.</source>
      <translation>La elipse es el alcance y la línea discontinua, el eje mayor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>Lag east</source>
      <translation>Separación al este</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>Lag north</source>
      <translation>Separación al norte</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>Lag up</source>
      <translation>Separación vertical</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>A cluster needs the Python package "distributed"; install it, or leave the scheduler empty.</source>
      <translation>Un clúster necesita el paquete de Python «distributed»; instálelo o deje vacío el planificador.</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>No Dask scheduler answers at "{address}"; check that it is running, or leave it empty.</source>
      <translation>Ningún planificador de Dask responde en «{address}»; compruebe que está en marcha o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>Computing on a Dask cluster; threads: {count}.</source>
      <translation>Calculando en un clúster de Dask; hilos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>The Dask scheduler has no workers; start some with "dask worker".</source>
      <translation>El planificador de Dask no tiene nodos de trabajo; inicie alguno con «dask worker».</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>This is Variogrid {ours}, but the cluster's workers have {theirs}; install the same version on all.</source>
      <translation>La versión de Variogrid es {ours}, pero los nodos del clúster tienen {theirs}; instale la misma en todos.</translation>
    </message>
    <message>
      <location filename="../engine/runtime/cluster.py" />
      <source>The Dask cluster stopped working; check its scheduler and workers, and run again.</source>
      <translation>El clúster de Dask dejó de funcionar; revise su planificador y sus nodos, y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../engine/runtime/memory.py" />
      <source>Using all {count} points at once needs {gigabytes} GB of memory, and this computer can take about {most} points; set the maximum number of points to 32, or leave it empty.</source>
      <translation>Usar los {count} puntos a la vez requiere {gigabytes} GB de memoria, y este equipo admite unos {most} puntos; ponga 32 como máximo de puntos o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/designs.py" />
      <source>The design is one of: {names}.</source>
      <translation>El diseño es uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/designs.py" />
      <source>The spacing must be above 0; leave it empty to have one chosen.</source>
      <translation>La separación debe ser mayor que 0; déjela vacía para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/designs.py" />
      <source>A nested design needs more sites than stages; add sites, or use fewer stages.</source>
      <translation>Un diseño anidado necesita más sitios que etapas; añada sitios o use menos etapas.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/designs.py" />
      <source>Sites {distance} apart do not fit inside the polygons; give a smaller spacing.</source>
      <translation>No caben en los polígonos sitios separados {distance}; indique una separación menor.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/optimal.py" />
      <source>At most {most} sites can be optimised at once; for more, a regular design does nearly as well.</source>
      <translation>Se pueden optimizar como máximo {most} sitios a la vez; para más, un diseño regular es casi igual de bueno.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/optimal.py" />
      <source>Under a pure nugget every site is worth the same; choose another model or design.</source>
      <translation>Con un efecto pepita puro, todos los sitios aportan lo mismo; elija otro modelo u otro diseño.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/region.py" />
      <source>The sites would be too many or too close for this area; ask for fewer, or a wider spacing.</source>
      <translation>Los sitios serían demasiados o estarían demasiado juntos para esta área; pida menos, o una separación mayor.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/region.py" />
      <source>The polygons enclose almost no area; check them, or buffer them first.</source>
      <translation>Los polígonos casi no encierran área; revíselos o aplíqueles antes un buffer.</translation>
    </message>
    <message>
      <location filename="../engine/search/barriers/visibility.py" />
      <source>Barriers need points on a map, not along a line.</source>
      <translation>Las barreras necesitan puntos en un mapa, no a lo largo de una línea.</translation>
    </message>
    <message>
      <location filename="../engine/search/barriers/visibility.py" />
      <source>The barriers hold no line; check their filter and selection, or leave them empty.</source>
      <translation>Las barreras no contienen ninguna línea; revise su filtro y su selección, o déjelas vacías.</translation>
    </message>
    <message>
      <location filename="../engine/search/finder.py" />
      <source>too many empty sectors</source>
      <translation>demasiados sectores vacíos</translation>
    </message>
    <message>
      <location filename="../engine/search/finder.py" />
      <source>too few points within the search</source>
      <translation>muy pocos puntos dentro de la búsqueda</translation>
    </message>
    <message>
      <location filename="../engine/search/finder.py" />
      <source>too few points within the search and in sight past the barriers</source>
      <translation>muy pocos puntos dentro de la búsqueda sin una barrera de por medio</translation>
    </message>
    <message>
      <location filename="../engine/search/frame.py" />
      <source>This method has no variogram to rank points by; rank by distance.</source>
      <translation>Este método no tiene un variograma con el que ordenar los puntos; ordénelos por distancia.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>A spread search takes no sectors, growing radius or ranking by variogram.</source>
      <translation>Una búsqueda repartida no admite sectores, radio creciente ni orden según el variograma.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>Points are ranked by one of: {rankings}.</source>
      <translation>Los puntos se ordenan por uno de estos criterios: {rankings}.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The search asks for at least {least} points but there are only {count}; lower the minimum.</source>
      <translation>La búsqueda pide al menos {least} puntos, pero solo hay {count}; reduzca el mínimo.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>Ranking by variogram needs at least {needed} points; rank by distance.</source>
      <translation>Ordenar por variograma requiere al menos {needed} puntos; ordene por distancia.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The search radius must be above 0; leave it empty for no limit.</source>
      <translation>El radio de búsqueda debe ser mayor que 0; déjelo vacío para que no haya límite.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>A search ellipse needs its main radius too; give the search radius.</source>
      <translation>Una elipse de búsqueda necesita también su radio principal; indique el radio de búsqueda.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The angles of a search must be finite numbers.</source>
      <translation>Los ángulos de una búsqueda deben ser números finitos.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>An ellipse has no one direction over so much of the globe; leave the minor radius empty.</source>
      <translation>Una elipse no tiene una dirección única en una parte tan grande del globo; deje vacío el radio menor.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The number of points in a search cannot be negative.</source>
      <translation>El número de puntos de una búsqueda no puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>A search has 1 to {most} sectors.</source>
      <translation>Una búsqueda tiene de 1 a {most} sectores.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>{sectors} sectors need at least {sectors} points; raise the maximum, or use fewer sectors.</source>
      <translation>{sectors} sectores necesitan al menos {sectors} puntos; aumente el máximo o use menos sectores.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The search asks for at least {least} points but at most {most}; lower the minimum or raise the maximum.</source>
      <translation>La búsqueda pide al menos {least} puntos, pero como máximo {most}; reduzca el mínimo o aumente el máximo.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/gaussian.py" />
      <source>Without points there is nothing to fit; choose points, or type a model.</source>
      <translation>Sin puntos no hay nada que ajustar; elija puntos o escriba un modelo.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/gaussian.py" />
      <source>Simulation needs a model of one variable with a sill, as in 0.1 nugget + 0.9 spherical(900).</source>
      <translation>La simulación necesita un modelo de una sola variable y con meseta, como en 0.1 nugget + 0.9 spherical(900).</translation>
    </message>
    <message>
      <location filename="../engine/simulation/gaussian.py" />
      <source>No mean was given, so that of the points is used: {mean}.</source>
      <translation>No se indicó una media, así que se usa la de los puntos: {mean}.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/indicator.py" />
      <source>Indicator simulation takes its proportions from points; choose some.</source>
      <translation>La simulación de indicadores toma sus proporciones de los puntos; elija algunos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/limits.py" />
      <source>Simulating {count} cells needs {gigabytes} GB of memory, and this computer can take about {most} cells; use larger cells, a smaller area or fewer neighbours.</source>
      <translation>Simular {count} celdas requiere {gigabytes} GB de memoria, y este equipo admite unas {most} celdas; use celdas más grandes, un área menor o menos vecinos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/limits.py" />
      <source>Cells of {size} would fit.</source>
      <translation>Con celdas de {size} cabría.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/limits.py" />
      <source>{count} realisations need {needed} GB on disk, and {free} GB is free there, enough for {most}; ask for fewer, use larger cells, or save them on another disk.</source>
      <translation>{count} realizaciones requieren {needed} GB en disco, y hay {free} GB libres, suficientes para {most}; pida menos, use celdas más grandes o guárdelas en otro disco.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/simulator.py" />
      <source>Simulation takes from 1 to {most} neighbours, since every simulated cell becomes one; leave the number empty.</source>
      <translation>La simulación admite de 1 a {most} vecinos, pues cada celda simulada pasa a ser uno; deje vacío el número.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/simulator.py" />
      <source>Give one or more finite places to simulate, with the samples' columns.</source>
      <translation>Indique una o más ubicaciones finitas que simular, con las columnas de las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/simulator.py" />
      <source>Ask for at least one realisation.</source>
      <translation>Pida al menos una realización.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>Every value lies on one side of the threshold {threshold}; check its units.</source>
      <translation>Todos los valores quedan a un mismo lado del umbral {threshold}; revise sus unidades.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>The totals of {count} polygons do not fit in memory, and about {most} would; select fewer, or use fewer thresholds.</source>
      <translation>Los totales de {count} polígonos no caben en la memoria, y cabrían unos {most}; seleccione menos o use menos umbrales.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>No cell has a value in every band; choose a raster with one realisation a band.</source>
      <translation>Ninguna celda tiene valor en todas las bandas; elija un ráster con una realización por banda.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>{count} cell was left out, because only some realisations have a value there.</source>
      <translation>Se excluyó {count} celda porque solo algunas realizaciones tienen valor en ella.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>{count} cells were left out, because only some realisations have a value there.</source>
      <translation>Se excluyeron {count} celdas porque solo algunas realizaciones tienen valor en ellas.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>No polygon holds the centre of a cell with values; check the layers' CRS.</source>
      <translation>Ningún polígono contiene el centro de una celda con valores; revise el SRC de las capas.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>{count} polygon holds the centre of no cell with values, so its totals are 0.</source>
      <translation>{count} polígono no contiene el centro de ninguna celda con valores, así que sus totales son 0.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>{count} polygons hold the centre of no cell with values, so their totals are 0.</source>
      <translation>{count} polígonos no contienen el centro de ninguna celda con valores, así que sus totales son 0.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/method.py" />
      <source>Kriging in space and time needs points with x, y and a time.</source>
      <translation>El kriging espacio-temporal necesita puntos con x, y y un momento.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/method.py" />
      <source>All the readings are of one time; check the field, or use Kriging.</source>
      <translation>Todas las lecturas son de un mismo momento; revise el campo, o use Kriging.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/model.py" />
      <source>"{text}" has no sill, which a space-time model needs; use another shape.</source>
      <translation>«{text}» no tiene meseta, y un modelo espacio-temporal la necesita; use otra forma.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/model.py" />
      <source>"{text}" is not a term of a space-time model; give a sill, a shape in space and a shape in time, as in "4 spherical(900) * exponential(30)", or leave the model empty.</source>
      <translation>«{text}» no es un término de un modelo espacio-temporal; dé una meseta, una forma en el espacio y otra en el tiempo, como en «4 spherical(900) * exponential(30)», o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/declustering.py" />
      <source>The declustering cell is too small; enlarge it, or leave it empty.</source>
      <translation>La celda de desagrupamiento es demasiado pequeña; agrándela o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>A histogram table needs from 3 to {most} rows, one a class, and this has {count}; if its rows are measurements, leave the field with the counts empty.</source>
      <translation>Una tabla de histograma necesita de 3 a {most} filas, una por clase, y esta tiene {count}; si sus filas son mediciones, deje vacío el campo con las frecuencias.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts must be 0 or more, and not all 0; check the field with the counts.</source>
      <translation>Las frecuencias deben ser 0 o más, y no todas 0; revise el campo con las frecuencias.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts never fall from one class to the next. If they are cumulative, give each class's own.</source>
      <translation>Las frecuencias nunca bajan de una clase a la siguiente. Si son acumuladas, indique la propia de cada clase.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>Two classes have the same limit; filter the table so that it holds one histogram.</source>
      <translation>Dos clases tienen el mismo límite; filtre la tabla para que contenga un solo histograma.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>Each class begins at the upper limit of the one before it, and the first is open.</source>
      <translation>Cada clase empieza en el límite superior de la anterior, y la primera es abierta.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>Each class ends at the lower limit of the one after it, and the last is open.</source>
      <translation>Cada clase termina en el límite inferior de la siguiente, y la última es abierta.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The class {name} ends before it begins; correct it, or exchange the two fields with the limits.</source>
      <translation>La clase {name} termina antes de empezar; corríjala o intercambie los dos campos con los límites.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The classes {first} and {second} overlap; correct their limits, or filter the table so that it holds one histogram and no row of totals.</source>
      <translation>Las clases {first} y {second} se solapan; corrija sus límites, o filtre la tabla para que contenga un solo histograma y ninguna fila de totales.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The classes are {step} apart, so the values were taken as rounded to that step, and each class was widened by half of it on both sides.</source>
      <translation>Las clases están separadas por {step}, así que los valores se tomaron como redondeados a ese paso, y cada clase se amplió medio paso por cada lado.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The class {name} has no width; give it the limits of the values that it stands for.</source>
      <translation>La clase {name} no tiene anchura; asígnele los límites de los valores que representa.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The table has {count} gap between classes, {name}, which was taken to hold no values. Add a row for it, with its count or 0.</source>
      <translation>La tabla tiene {count} hueco entre clases, {name}, que se tomó como vacío. Añada una fila para él, con su frecuencia o 0.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The table has {count} gaps between classes, the first {name}, which were taken to hold no values. Add a row for each, with its count or 0.</source>
      <translation>La tabla tiene {count} huecos entre clases, el primero {name}, que se tomaron como vacíos. Añada una fila para cada uno, con su frecuencia o 0.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>from {lower} to {upper}</source>
      <translation>de {lower} a {upper}</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts look like densities; multiply each by the width of its class.</source>
      <translation>Las frecuencias parecen densidades; multiplique cada una por la anchura de su clase.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts add up to {given}, and were scaled to {total} values; check that no class is missing.</source>
      <translation>Las frecuencias suman {given} y se escalaron a {total} valores; compruebe que no falta ninguna clase.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts are shares or weights, which add up to {given}, so the distribution is not tested, and families are compared as for 100 values. Give the number of values behind the table.</source>
      <translation>Las frecuencias son proporciones o pesos, que suman {given}, así que no se hace la prueba y las familias se comparan como si hubiera 100 valores. Indique el número de valores que hay detrás de la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts add up to {given}, so they may be percentages, but were tested as that many values. Give the number of values behind the table.</source>
      <translation>Las frecuencias suman {given}, así que pueden ser porcentajes, pero la prueba las tomó como ese número de valores. Indique el número de valores que hay detrás de la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The shares are rounded to steps of about {step} values, which makes the test reject too often; give the counts, or more decimals.</source>
      <translation>Las proporciones están redondeadas a pasos de unos {step} valores, por lo que la prueba rechaza demasiado a menudo; indique las frecuencias o más decimales.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>write it as in 0.7 normal(mean=5, sd=2) + 0.3 lognormal</source>
      <translation>escríbala como en 0.7 normal(mean=5, sd=2) + 0.3 lognormal</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>mix at most {count} distributions</source>
      <translation>mezcle como máximo {count} distribuciones</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>"{text}" lacks {names}; type them, or choose data to fit them to.</source>
      <translation>En «{text}» falta indicar {names}; escriba lo que falta o elija datos a los que ajustarlo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>its weight</source>
      <translation>su peso</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>use one of {names}</source>
      <translation>use una de estas: {names}</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>write decimals with a point, and a space after each comma</source>
      <translation>escriba los decimales con punto, y un espacio después de cada coma</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>{name} takes {names}, each once</source>
      <translation>{name} admite {names}, una vez cada uno</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>{name} must be above 0</source>
      <translation>{name} debe ser mayor que 0</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>the minimum must be below the maximum</source>
      <translation>el mínimo debe ser menor que el máximo</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>logmean is the mean of the natural logarithms, not of the values</source>
      <translation>logmean es la media de los logaritmos naturales, no de los valores</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>"{word}" is not a number</source>
      <translation>«{word}» no es un número</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>the weights must be above 0 and add up to 1</source>
      <translation>los pesos deben ser mayores que 0 y sumar 1</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>The distribution "{text}" is wrong: {cause}.</source>
      <translation>La distribución «{text}» es incorrecta: {cause}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>"{text}" has {unknowns} unknowns but only {count} of the classes hold values; hold some parameters fixed, or choose a simpler distribution.</source>
      <translation>«{text}» tiene {unknowns} incógnitas, pero solo hay valores en {count} de las clases; fije algunos parámetros o elija una distribución más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>The table has values below {low} and above {high}, which "{text}" cannot give; move its bound.</source>
      <translation>La tabla tiene valores por debajo de {low} y por encima de {high}, que «{text}» no puede dar; mueva su límite.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>All the values are equal, so no distribution can be fitted; choose another field.</source>
      <translation>Todos los valores son iguales, así que no se puede ajustar ninguna distribución; elija otro campo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>"{text}" has {unknowns} unknowns but there are only {count} different values; hold some parameters fixed, or choose a simpler distribution.</source>
      <translation>«{text}» tiene {unknowns} incógnitas, pero solo hay {count} valores distintos; fije algunos parámetros o elija una distribución más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>The values run from {low} to {high}, which "{text}" cannot give; move its bound beyond them.</source>
      <translation>Los valores van de {low} a {high}, y «{text}» no puede darlos; lleve su límite más allá de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The fit ended on a bound for {names}, which the data do not determine; type a value for it, or try another family.</source>
      <translation>El ajuste terminó en un límite de {names}, que los datos no determinan; escriba su valor o pruebe con otra familia.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>One population rests on fewer than five values; check them as outliers, or fit fewer populations.</source>
      <translation>Una población se apoya en menos de cinco valores; compruebe si son atípicos o ajuste menos poblaciones.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The number of typed parameters that were estimated is {count}, but "{text}" gives only {most}; lower it. Those that the tool fits are counted already.</source>
      <translation>El número de parámetros escritos que se estimaron es {count}, pero «{text}» solo da {most}; redúzcalo. Los que ajusta la herramienta ya se cuentan.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>For the test, classes that expect fewer than 1.5 values were joined to their neighbours.</source>
      <translation>Para la prueba, las clases con menos de 1.5 valores esperados se unieron a sus vecinas.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The table has values in classes outside what the distribution can give, from {low} to {high}.</source>
      <translation>La tabla tiene valores en clases fuera de lo que la distribución puede dar, de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} value lies outside what the distribution can give, from {low} to {high}.</source>
      <translation>{count} valor queda fuera de lo que puede dar la distribución, de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} values lie outside what the distribution can give, from {low} to {high}.</source>
      <translation>{count} valores quedan fuera de lo que puede dar la distribución, de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The chi-square test needs at least {needed} classes here, and has {count}; use more classes, or fit fewer parameters.</source>
      <translation>La prueba de chi cuadrado necesita aquí al menos {needed} clases, y tiene {count}; use más clases o ajuste menos parámetros.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} class expects fewer than 1.5 values, which makes the test unreliable; use wider classes.</source>
      <translation>En {count} clase se esperan menos de 1.5 valores, lo que resta fiabilidad a la prueba; use clases más anchas.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} classes expect fewer than 1.5 values, which makes the test unreliable; use wider classes.</source>
      <translation>En {count} clases se esperan menos de 1.5 valores, lo que resta fiabilidad a la prueba; use clases más anchas.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/histogram.py" />
      <source>Give only one of the number of classes, their width and their limits.</source>
      <translation>Indique solo una de estas opciones: el número de clases, su ancho o sus límites.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/histogram.py" />
      <source>A class width of {width} gives over {limit} classes; widen it, or leave it empty.</source>
      <translation>Un ancho de clase de {width} da más de {limit} clases; auméntelo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/ranks.py" />
      <source>Every weight must be above 0; leave out the points that should not count.</source>
      <translation>Todos los pesos deben ser mayores que 0; excluya los puntos que no deban contar.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/ranks.py" />
      <source>A quantile is given by a probability between 0 and 1, not {value}; 0.9 is 90%.</source>
      <translation>Un cuantil se indica con una probabilidad entre 0 y 1, no {value}; 0.9 es el 90%.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/soft_data.py" />
      <source>No point has a value of the secondary variable; choose another.</source>
      <translation>Ningún punto tiene valor de la variable secundaria; elija otra.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>A quantile is given by a probability from 0 to 1, not {value}; 0.9 is 90%.</source>
      <translation>Un cuantil se indica con una probabilidad de 0 a 1, no {value}; 0.9 es el 90%.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Outside the cut-offs</source>
      <translation>Fuera de los valores de corte</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Lower quartile</source>
      <translation>Cuartil inferior</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Upper quartile</source>
      <translation>Cuartil superior</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Trimmed mean (5% a tail)</source>
      <translation>Media recortada (5% por cola)</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Geometric mean</source>
      <translation>Media geométrica</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Harmonic mean</source>
      <translation>Media armónica</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Quadratic mean</source>
      <translation>Media cuadrática</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Midrange</source>
      <translation>Centro del rango</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Mode</source>
      <translation>Moda</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Coefficient of variation</source>
      <translation>Coeficiente de variación</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Maximum - minimum</source>
      <translation>Máximo - mínimo</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Interquartile range</source>
      <translation>Rango intercuartílico</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Mean absolute deviation</source>
      <translation>Desviación absoluta media</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Median absolute deviation</source>
      <translation>Desviación absoluta mediana</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Kurtosis (normal: 3)</source>
      <translation>Curtosis (normal: 3)</translation>
    </message>
    <message>
      <location filename="../engine/statistics/summary.py" />
      <source>Known only by a limit</source>
      <translation>Conocidos solo por un límite</translation>
    </message>
    <message>
      <location filename="../engine/statistics/transforms.py" />
      <source>The Box-Cox lambda cannot be negative; use 0, which is the logarithm.</source>
      <translation>El lambda de Box-Cox no puede ser negativo; use 0, que es el logaritmo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/transforms.py" />
      <source>Log and Box-Cox need values above {limit}, but {count} is not ({lowest}); add a constant to the values, or use normal scores.</source>
      <translation>El logaritmo y Box-Cox necesitan valores mayores que {limit}, pero {count} no lo es ({lowest}); sume una constante a los valores o use puntuaciones normales.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/transforms.py" />
      <source>Log and Box-Cox need values above {limit}, but {count} are not (the lowest is {lowest}); add a constant to the values, or use normal scores.</source>
      <translation>El logaritmo y Box-Cox necesitan valores mayores que {limit}, pero {count} no lo son (el menor es {lowest}); sume una constante a los valores o use puntuaciones normales.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/transforms.py" />
      <source>The values run from {low} to {high}; the limits of the tails must lie outside that.</source>
      <translation>Los valores van de {low} a {high}; los límites de las colas deben quedar fuera de ese intervalo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/transforms.py" />
      <source>The transform is one of: {names}.</source>
      <translation>La transformación es una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/supports/support.py" />
      <source>The size of a support must be a finite number, 0 or more.</source>
      <translation>El tamaño de un soporte debe ser un número finito, 0 o más.</translation>
    </message>
    <message>
      <location filename="../engine/supports/support.py" />
      <source>A line or polygon has no length or area; repair it, or use a point.</source>
      <translation>Una línea o un polígono no tiene longitud o área; corrija su geometría o use un punto.</translation>
    </message>
    <message>
      <location filename="../engine/validation/crossvalidation.py" />
      <source>Validate with 2 folds or more, by one of: {schemes}.</source>
      <translation>Valide con 2 grupos o más, con uno de estos esquemas: {schemes}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/crossvalidation.py" />
      <source>The places of the map need as many coordinates as the samples have.</source>
      <translation>Los lugares del mapa necesitan tantas coordenadas como las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>Resample 2 times or more, by one of: {schemes}.</source>
      <translation>Remuestree 2 veces o más, con uno de estos esquemas: {schemes}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>{count} resamples do not fit in memory; use at most {most}.</source>
      <translation>{count} remuestras no caben en la memoria; use como máximo {most}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>The jackknife leaves out {count} random groups of points in turn.</source>
      <translation>El jackknife excluye por turno {count} grupos aleatorios de puntos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>out of reach once points are left out</source>
      <translation>fuera de la búsqueda cuando se excluyen puntos</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/draft.py" />
      <source>a coefficient must be a finite number, 0 or more</source>
      <translation>un coeficiente debe ser un número finito, 0 o más</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>No two points are within {reach} of each other; use a longer lag.</source>
      <translation>No hay dos puntos a menos de {reach} entre sí; use un paso mayor.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>There are very many pairs, so a random sample of them is drawn.</source>
      <translation>Hay muchísimos pares, así que se toma una muestra aleatoria de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>The number of variables in the model is {given}, and of fields chosen, {count}; make them alike.</source>
      <translation>El número de variables del modelo es {given} y el de campos elegidos, {count}; iguálelos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/averaging.py" />
      <source>The tables hold different numbers of variables; match them by name instead.</source>
      <translation>Las tablas tienen distinto número de variables; emparéjelas por nombre.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>The lag and its tolerance must be above 0; leave them empty to have them chosen.</source>
      <translation>El paso y su tolerancia deben ser mayores que 0; déjelos vacíos para que se elijan automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>The number of lags must be from 1 to {most}.</source>
      <translation>El número de pasos debe estar entre 1 y {most}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>The angle tolerance must be from 0 to 90 degrees.</source>
      <translation>La tolerancia angular debe estar entre 0 y 90 grados.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>The bandwidth must be above 0; leave it empty for no limit.</source>
      <translation>El ancho de banda debe ser mayor que 0; déjelo vacío para que no haya límite.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>A dip must be from -90 to 90 degrees.</source>
      <translation>Una inclinación debe estar entre -90 y 90 grados.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>A dip other than 0 or 90 degrees needs an azimuth; give one for each dip.</source>
      <translation>Una inclinación distinta de 0 o 90 grados necesita un azimut; indique uno por inclinación.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/lags.py" />
      <source>Azimuths need points in 2D or 3D, and dips need 3D; leave them empty.</source>
      <translation>Los azimuts necesitan puntos en 2D o 3D, y las inclinaciones, en 3D; déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/maps.py" />
      <source>The variogram map would have {cells} cells, and the limit is {limit}; use fewer, longer lags.</source>
      <translation>El mapa variográfico tendría {cells} celdas, y el límite es {limit}; use menos pasos y más largos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/maps.py" />
      <source>A variogram map is of one or two variables, in 2D or 3D like its cells.</source>
      <translation>Un mapa variográfico es de una o dos variables, en 2D o 3D, como sus celdas.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/pairs.py" />
      <source>Each variable needs some points, all with the same number of coordinates.</source>
      <translation>Cada variable necesita algunos puntos, todos con el mismo número de coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>There are too few points to remove this trend; choose a simpler one.</source>
      <translation>Hay muy pocos puntos para eliminar esta tendencia; elija una más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>The variogram is of the natural logarithm of "{name}".</source>
      <translation>El variograma es del logaritmo natural de «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>The variogram is of "{name}" after Box-Cox with lambda {power}.</source>
      <translation>El variograma es de «{name}» tras Box-Cox con lambda {power}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>The variogram is of the normal scores of "{name}".</source>
      <translation>El variograma es de las puntuaciones normales de «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>A trend that explains {share} of the variance of "{name}" was removed.</source>
      <translation>Se eliminó una tendencia que explica el {share} de la varianza de «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>The table gives no numbers of pairs, so every row counts as one pair.</source>
      <translation>La tabla no da el número de pares, así que cada fila cuenta como un par.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>it is negative</source>
      <translation>es negativo</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>it is not from -90 to 90</source>
      <translation>no está entre -90 y 90</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>A variogram table needs the fields "distance" and "gamma", and this one has: {names}. Rename or choose them, and check that the names are in the file's first row.</source>
      <translation>Una tabla de variograma necesita los campos «distance» y «gamma», y esta tiene: {names}. Cámbieles el nombre o elíjalos, y compruebe que los nombres están en la primera fila del archivo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>"{text}" is not a number</source>
      <translation>«{text}» no es un número</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>"{text}" is not a whole number</source>
      <translation>«{text}» no es un número entero</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>The variogram needs rows with a distance above 0, a gamma and some pairs.</source>
      <translation>El variograma necesita filas con una distancia mayor que 0, un gamma y algunos pares.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>{count} row of the table was left out for having no gamma, no pairs or no distance above 0.</source>
      <translation>Se excluyó {count} fila de la tabla por no tener gamma, pares o una distancia mayor que 0.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>{count} rows of the table were left out for having no gamma, no pairs or no distance above 0.</source>
      <translation>Se excluyeron {count} filas de la tabla por no tener gamma, pares o una distancia mayor que 0.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/storage.py" />
      <source>"{name}" is wrong in row {row} of the table: {cause}; correct it.</source>
      <translation>«{name}» es incorrecto en la fila {row} de la tabla: {cause}; corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/table.py" />
      <source>The table has no variable "{name}"; it holds: {names}.</source>
      <translation>La tabla no tiene la variable «{name}»; contiene: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>The columns were told by their numbers; check them: {columns}.</source>
      <translation>Las columnas se dedujeron de sus números; revíselas: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>The columns are: {columns}.</source>
      <translation>Las columnas son: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>column {place}</source>
      <translation>columna {place}</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>The table has no field "{name}"; choose one of: {names}.</source>
      <translation>La tabla no tiene el campo «{name}»; elija uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>The numbers fit more than one order of the columns, so a usual one was taken. If it is wrong, name the columns in a first line, as in "distance gamma pairs".</source>
      <translation>Los números admiten más de un orden de las columnas, así que se tomó uno habitual. Si es incorrecto, nombre las columnas en una primera línea, como en «distancia gamma pares».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>The numbers do not show which columns are the distance, the pairs and gamma: that needs two or three columns, with rising distances, whole pairs and nothing negative. Name the columns in a first line, as in "distance pairs gamma".</source>
      <translation>Los números no muestran qué columnas son la distancia, los pares y gamma: para eso se necesitan dos o tres columnas, con distancias crecientes, pares enteros y nada negativo. Nombre las columnas en una primera línea, como en «distancia pares gamma».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>distance</source>
      <translation>distancia</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>pairs</source>
      <translation>pares</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>gamma</source>
      <translation>gamma</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>{role} in column {place}</source>
      <translation>{role} en la columna {place}</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>There is no cross variogram of "{first}" and "{second}", so the model cannot tell how they are related; they must be measured at some of the same places.</source>
      <translation>No hay variograma cruzado de «{first}» y «{second}», así que el modelo no puede saber cómo se relacionan; deben medirse en algunas ubicaciones comunes.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>Most lag classes hold under 30 pairs, so the fit is rough; try a longer lag, or more points.</source>
      <translation>La mayoría de las clases de distancia tienen menos de 30 pares, así que el ajuste es aproximado; pruebe con un paso mayor o con más puntos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>A Gaussian model with no nugget makes kriging unstable; add a small one, or choose Matérn.</source>
      <translation>Un modelo gaussiano sin efecto pepita hace inestable el kriging; añada uno pequeño o elija Matérn.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The fit ended on the limit of "{name}" in {shape}, so the variogram does not tell its value; hold it fixed, or try another shape or other lags.</source>
      <translation>El ajuste terminó en el límite de «{name}» en {shape}, así que el variograma no determina su valor; manténgalo fijo, o pruebe con otra forma u otros pasos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The values do not vary, so the variogram is 0 everywhere; check the field.</source>
      <translation>Los valores no varían, así que el variograma es 0 en todas partes; revise el campo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The variogram is flat: near points are not clearly more alike than far ones, so a map would show little but the mean. Try a shorter lag, a transform or the robust form, or sample more closely.</source>
      <translation>El variograma es plano: los puntos cercanos no se parecen claramente más que los lejanos, así que un mapa mostraría poco más que la media. Pruebe con un paso menor, una transformación o el estimador robusto, o muestree con más densidad.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>Along azimuth {azimuth}° the variogram does not reach its sill, so that range is rough; try more lags.</source>
      <translation>En el azimut {azimuth}° el variograma no llega a su meseta, así que ese alcance es aproximado; pruebe con más pasos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The variogram is still rising at the last lag, {distance}, so it shows no sill or range. Try more lags, or remove a trend; ordinary kriging can use the model as it is.</source>
      <translation>El variograma sigue subiendo en el último paso, {distance}, así que no muestra meseta ni alcance. Pruebe con más pasos o elimine una tendencia; el kriging ordinario puede usar el modelo tal como está.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/objective.py" />
      <source>The weights are one of: {names}.</source>
      <translation>Los pesos son uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/objective.py" />
      <source>The model's coefficients are {given} x {given} and the variogram's variables number {count}; for two variables write each as a matrix, as in [0.6, 0.4; 0.4, 0.5] spherical(900).</source>
      <translation>Los coeficientes del modelo son de {given} x {given} y el número de variables del variograma es {count}; con dos variables, escriba cada uno como matriz, como en [0.6, 0.4; 0.4, 0.5] spherical(900).</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/objective.py" />
      <source>There is no variogram of "{name}" alone, which a model needs; check its name, use longer lags, or leave it out.</source>
      <translation>No hay variograma directo de «{name}», y el modelo lo necesita; revise su nombre, use pasos más largos o excluya esa variable.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>Values to hold fixed come from a starting model; type one, or fix nothing.</source>
      <translation>Los valores que se mantienen fijos proceden de un modelo inicial; escriba uno o no fije nada.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>Anisotropy was not fitted: it needs a variogram in two directions or more, and best four.</source>
      <translation>No se ajustó la anisotropía: necesita un variograma en dos direcciones o más, y mejor en cuatro.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>The model's anisotropy was kept as typed: the variogram has too few directions to fit it.</source>
      <translation>La anisotropía del modelo se mantuvo como se escribió: el variograma tiene muy pocas direcciones para ajustarla.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>"{name}" is not a model; use one of {names}</source>
      <translation>«{name}» no es un modelo; use uno de estos: {names}</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>There are fewer lag classes than values to fit; use more lags, or a simpler model.</source>
      <translation>Hay menos clases de distancia que valores que ajustar; use más pasos o un modelo más sencillo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>A structure ended with a sill of 0, its limit: the variogram does not need it.</source>
      <translation>Una estructura terminó con meseta 0, su límite: el variograma no la necesita.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/unknowns.py" />
      <source>"{word}" cannot be held fixed; use {names}, or range_2 for the second structure alone.</source>
      <translation>«{word}» no se puede mantener fijo; use {names}, o range_2 solo para la segunda estructura.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/unknowns.py" />
      <source>The model has no "{word}" to hold fixed; type its value in the model.</source>
      <translation>El modelo no tiene ningún «{word}» que mantener fijo; escriba su valor en el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/model.py" />
      <source>The structures of the variogram model are for different numbers of variables; make them alike.</source>
      <translation>Las estructuras del modelo de variograma son para distinto número de variables; iguálelas.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/model.py" />
      <source>Only one variogram model is used here; join its structures with "+", not "|".</source>
      <translation>Aquí se usa un solo modelo de variograma; sume sus estructuras con «+», no con «|».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/regularisation.py" />
      <source>Supports take a model of one variable; type plain numbers, not matrices.</source>
      <translation>Los soportes necesitan un modelo de una sola variable; escriba números simples, no matrices.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>a matrix needs as many numbers in each row as it has rows</source>
      <translation>una matriz necesita en cada fila tantos números como filas tiene</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>a matrix must be symmetric</source>
      <translation>una matriz debe ser simétrica</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>the matrix is not positive semidefinite; shrink the cross terms, none of which may exceed the square root of the product of its two direct terms</source>
      <translation>la matriz no es semidefinida positiva; reduzca los términos cruzados, ninguno de los cuales puede superar la raíz cuadrada del producto de sus dos términos directos</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>{shape} takes no "{name}"</source>
      <translation>{shape} no admite «{name}»</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>only linear and power take "{name}=inf"; give {shape} an infinite length instead, as in {shape}(inf, minor=300)</source>
      <translation>solo linear y power admiten «{name}=inf»; en su lugar, dé a {shape} una longitud infinita, como en {shape}(inf, minor=300)</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>"{name}" must be a finite number</source>
      <translation>«{name}» debe ser un número finito</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>give "{first}" or "{second}", not both</source>
      <translation>indique «{first}» o «{second}», no ambos</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>{shape} needs a range, as in {shape}(900)</source>
      <translation>{shape} necesita un alcance, como en {shape}(900)</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>power needs an exponent between 0 and 2, as in power(0.8)</source>
      <translation>power necesita un exponente entre 0 y 2, como en power(0.8)</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>matern needs a smoothness from 0.05 to 50, as in matern(900, smoothness=1.5)</source>
      <translation>matern necesita una suavidad de 0.05 a 50, como en matern(900, smoothness=1.5)</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/structure.py" />
      <source>at least one axis needs a finite range</source>
      <translation>al menos un eje necesita un alcance finito</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>"+" and another structure</source>
      <translation>«+» y otra estructura</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>a model name, such as spherical</source>
      <translation>un nombre de modelo, como spherical</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>a comma or a closing bracket</source>
      <translation>una coma o un paréntesis de cierre</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>expected {what}</source>
      <translation>se esperaba {what}</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>a coefficient, as in "0.06 nugget + 0.6 spherical(900)"</source>
      <translation>un coeficiente, como en «0.06 nugget + 0.6 spherical(900)»</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>a comma, a semicolon or a closing bracket</source>
      <translation>una coma, un punto y coma o un corchete de cierre</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>"=" and a number</source>
      <translation>«=» y un número</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>{shape} takes no parameters</source>
      <translation>{shape} no admite parámetros</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>here {shape} takes one of {names}</source>
      <translation>aquí {shape} admite uno de estos: {names}</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>"{name}" is given twice</source>
      <translation>«{name}» se indica dos veces</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>write decimals with a point, as in 0.06</source>
      <translation>escriba los decimales con punto, como en 0.06</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>The variogram model ends too early: {cause}.</source>
      <translation>El modelo de variograma termina antes de tiempo: {cause}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/text.py" />
      <source>The variogram model is wrong at character {position}, "{text}": {cause}.</source>
      <translation>El modelo de variograma tiene un error en el carácter {position}, «{text}»: {cause}.</translation>
    </message>
    <message>
      <location filename="../provider/editor/background.py" />
      <source>The computation failed: {cause}</source>
      <translation>El cálculo falló: {cause}</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Selected only</source>
      <translation>Solo la selección</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Four directions</source>
      <translation>Cuatro direcciones</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Another field, to model the two together for cokriging.</source>
      <translation>Otro campo, para modelar los dos juntos para el cokriging.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Second field</source>
      <translation>Segundo campo</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Missing value</source>
      <translation>Valor sin dato</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Degrees clockwise from north. The other three directions follow every 45°.</source>
      <translation>Grados en sentido horario desde el norte. Las otras tres direcciones siguen cada 45°.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>First azimuth</source>
      <translation>Primer azimut</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Add a structure</source>
      <translation>Añadir estructura</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>For a variogram that rises in two stages.</source>
      <translation>Para un variograma que sube en dos etapas.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Let the range depend on the direction, starting from what the map suggests.</source>
      <translation>Hace que el alcance dependa de la dirección, partiendo de lo que sugiere el mapa.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Make valid</source>
      <translation>Hacer válido</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Shrink each cross sill that is too large to its limit.</source>
      <translation>Reduce hasta su límite cada meseta cruzada que sea demasiado grande.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fit the values</source>
      <translation>Ajustar valores</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Keep these structures, and fit their values to the plots by least squares.</source>
      <translation>Conserva estas estructuras y ajusta sus valores a los gráficos por mínimos cuadrados.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fit automatically</source>
      <translation>Ajuste automático</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Try the usual shapes, and keep the closest to the plots. With four directions, anisotropy is tried.</source>
      <translation>Prueba las formas habituales y conserva la que mejor se ajusta a los gráficos. Con cuatro direcciones, prueba la anisotropía.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fit as Kriging does</source>
      <translation>Ajustar como Kriging</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>By likelihood, from the points themselves. It may miss the dots and still estimate better.</source>
      <translation>Por verosimilitud, con los propios puntos. Puede apartarse de los círculos y aun así estimar mejor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Go back to the previous model.</source>
      <translation>Vuelve al modelo anterior.</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Variogram editor</source>
      <translation>Editor de variogramas</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Type or paste a model here, and press Enter.</source>
      <translation>Escriba o pegue aquí un modelo y pulse Intro.</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>With these points and this model filled in.</source>
      <translation>Con estos puntos y este modelo ya indicados.</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Open Cokriging…</source>
      <translation>Abrir Cokriging…</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Open Kriging…</source>
      <translation>Abrir Kriging…</translation>
    </message>
    <message>
      <location filename="../provider/editor/lagmap.py" />
      <source>The semivariance in each direction from the centre, north up. Values are most alike along the dark band. Drag the rings to turn and stretch the model's ranges.</source>
      <translation>La semivarianza en cada dirección desde el centro, con el norte arriba. Los valores se parecen más a lo largo de la franja oscura. Arrastre los anillos para girar y estirar los alcances del modelo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/lagmap.py" />
      <source>There is no variogram map: an azimuth has no one meaning over so much of the globe.</source>
      <translation>No hay mapa variográfico: un azimut no tiene un sentido único en una parte tan grande del globo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/numberbox.py" />
      <source>"{text}" is not a number.</source>
      <translation>«{text}» no es un número.</translation>
    </message>
    <message>
      <location filename="../provider/editor/plot.py" />
      <source>Distance {distance}, semivariance {gamma}, pairs {pairs}</source>
      <translation>Distancia {distance}, semivarianza {gamma}, pares {pairs}</translation>
    </message>
    <message>
      <location filename="../provider/editor/plot.py" />
      <source>Drag a ring to change the nugget, or a sill and its range. Or pick it with Space and use the arrows.</source>
      <translation>Arrastre un anillo para cambiar el efecto pepita, o una meseta y su alcance. O elíjalo con la barra espaciadora y use las flechas.</translation>
    </message>
    <message>
      <location filename="../provider/editor/plot.py" />
      <source>Semivariance of {name}</source>
      <translation>Semivarianza de {name}</translation>
    </message>
    <message>
      <location filename="../provider/editor/plots.py" />
      <source>Choose a layer of points and the field with the values.</source>
      <translation>Elija una capa de puntos y el campo con los valores.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>How far the model is from the dots shown, each weighing pairs / distance². Lower is better.</source>
      <translation>Cuánto se aparta el modelo de los círculos mostrados, cada uno con peso pares / distancia². Cuanto menor, mejor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>Leave-one-out error (RMSE)</source>
      <translation>Error dejando uno fuera (RMSE)</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>The typical error when each point is kriged from the others, in the data's units.</source>
      <translation>El error habitual al estimar cada punto por kriging a partir de los demás, en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>Near 1 if the standard errors are realistic; above it if they are too small.</source>
      <translation>Cerca de 1 si los errores estándar son realistas; mayor si son demasiado pequeños.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>The change from the previous model.</source>
      <translation>El cambio respecto al modelo anterior.</translation>
    </message>
    <message>
      <location filename="../provider/editor/session.py" />
      <source>The model is not valid: in each structure, the correlation that the three sills imply must be from -1 to 1. Bring the cross sill nearer to 0, or raise the other two.</source>
      <translation>El modelo no es válido: en cada estructura, la correlación que implican las tres mesetas debe estar entre -1 y 1. Acerque a 0 la meseta cruzada o aumente las otras dos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/session.py" />
      <source>That value cannot be used: {cause}.</source>
      <translation>No se puede usar ese valor: {cause}.</translation>
    </message>
    <message>
      <location filename="../provider/editor/status.py" />
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../provider/editor/status.py" />
      <source>Compute again</source>
      <translation>Volver a calcular</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>What this structure adds to the total sill; for a shape without one, its slope.</source>
      <translation>Lo que esta estructura añade a la meseta total; en una forma sin meseta, su pendiente.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Sill, {name}</source>
      <translation>Meseta, {name}</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The model is the sum of its structures.</source>
      <translation>El modelo es la suma de sus estructuras.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Cross sill</source>
      <translation>Meseta cruzada</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Negative if one variable falls as the other rises.</source>
      <translation>Negativa si una variable baja cuando la otra sube.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The practical range, along the azimuth if there is one.</source>
      <translation>El alcance práctico, en la dirección del azimut si lo hay.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The range across the azimuth.</source>
      <translation>El alcance en la perpendicular al azimut.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Ratio</source>
      <translation>Razón</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The minor range over the major one.</source>
      <translation>El alcance menor dividido por el mayor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Degrees clockwise from north.</source>
      <translation>Grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Smoothness</source>
      <translation>Suavidad</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>0.5 is exponential; larger values are smoother.</source>
      <translation>0.5 es el exponencial; los valores mayores son más suaves.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Exponent</source>
      <translation>Exponente</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Between 0 and 2.</source>
      <translation>Entre 0 y 2.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>That of the two variables in this structure: valid from -1 to 1.</source>
      <translation>La de las dos variables en esta estructura: válida de -1 a 1.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Remove this structure</source>
      <translation>Quitar esta estructura</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>valid</source>
      <translation>válida</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>not valid</source>
      <translation>no válida</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Variogram editor…</source>
      <translation>Editor de variogramas…</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Repeat this map…</source>
      <translation>Repetir este mapa…</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Sample models</source>
      <translation>Modelos de ejemplo</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>Select a raster that Variogrid made in the Layers panel first.</source>
      <translation>Seleccione antes, en el panel Capas, un ráster creado con Variogrid.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>This raster's recipe names "{name}", which is not a Variogrid tool.</source>
      <translation>La receta de este ráster nombra «{name}», que no es una herramienta de Variogrid.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>These parts of the recipe were not used: {names}.</source>
      <translation>No se usaron estas partes de la receta: {names}.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>The layer "{name}" is not in the project; choose "{label}".</source>
      <translation>La capa «{name}» no está en el proyecto; elija «{label}».</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>Several layers are named "{name}"; check "{label}".</source>
      <translation>Hay varias capas llamadas «{name}»; revise «{label}».</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>The map was made from {count} features of "{name}"{subset}. It gives as many now, but their places or values differ, so the map will too.</source>
      <translation>El mapa se hizo con {count} objetos de «{name}»{subset}. Ahora da los mismos en número, pero sus ubicaciones o valores son otros, así que el mapa también lo será.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>The map was made from {count} features of "{name}"{subset}. It gives {now} now, so the map will differ; check its filter and selection.</source>
      <translation>El mapa se hizo con {count} objetos de «{name}»{subset}. Ahora da {now}, así que el mapa será distinto; revise su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../provider/samples.py" />
      <source>Variogram, kriging, contours and hillshade</source>
      <translation>Variograma, kriging, curvas de nivel y mapa de sombras</translation>
    </message>
    <message>
      <location filename="../provider/samples.py" />
      <source>Simulate and summarise</source>
      <translation>Simular y resumir</translation>
    </message>
    <message>
      <location filename="../provider/samples.py" />
      <source>Import, interpolate and zone</source>
      <translation>Importar, interpolar y zonificar</translation>
    </message>
    <message>
      <location filename="../provider/samples.py" />
      <source>The sample model cannot be read; install the plugin again.</source>
      <translation>No se puede leer el modelo de ejemplo; vuelva a instalar el complemento.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Contour interval</source>
      <translation>Intervalo entre curvas de nivel</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Fits a variogram, kriges with it, and draws contours and a hillshade of the map.</source>
      <translation>Ajusta un variograma, hace kriging con él y dibuja las curvas de nivel y el mapa de sombras del resultado.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>For skewed values. The variogram and the kriging both use it.</source>
      <translation>Para valores asimétricos. La usan tanto el variograma como el kriging.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Hillshade</source>
      <translation>Mapa de sombras</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Hillshade exaggeration</source>
      <translation>Exageración del mapa de sombras</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>In the units of the points' CRS. Empty: about 500 cells along the map.</source>
      <translation>En las unidades del SRC de los puntos. Vacío: unas 500 celdas a lo largo del mapa.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>In the units of the values.</source>
      <translation>En las unidades de los valores.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Map units for one unit of the values. For a map in degrees, divide by 111,000.</source>
      <translation>Unidades del mapa por cada unidad de los valores. Para un mapa en grados, divida por 111000.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Only cells inside these polygons are computed.</source>
      <translation>Solo se calculan las celdas que están dentro de estos polígonos.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>The measurements, in any CRS.</source>
      <translation>Las mediciones, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Variogram report</source>
      <translation>Informe del variograma</translation>
    </message>
    <message>
      <location filename="../provider/models/simulate_summarise.model3" />
      <source>Separated by semicolons. Empty: the median.</source>
      <translation>Separados por punto y coma. Vacío: la mediana.</translation>
    </message>
    <message>
      <location filename="../provider/models/simulate_summarise.model3" />
      <source>Simulates many equally likely maps, and gives their mean, the probability of passing each threshold, and the area and volume above it.</source>
      <translation>Simula muchos mapas igual de probables y da su media, la probabilidad de superar cada umbral, y el área y el volumen por encima de él.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>A CSV file or a spreadsheet with coordinates.</source>
      <translation>Un archivo CSV o una hoja de cálculo con coordenadas.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>Column with the values</source>
      <translation>Columna con los valores</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>Its name in the file.</source>
      <translation>Su nombre en el archivo.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>Reads points from a text file or a spreadsheet, maps one column by the best method, and groups the map into zones.</source>
      <translation>Lee puntos de un archivo de texto o una hoja de cálculo, interpola una columna con el mejor método y agrupa el mapa en zonas.</translation>
    </message>
  </context>
</TS>
