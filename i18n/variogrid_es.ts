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
      <translation>Calcula las estadísticas y los gráficos de sus valores, e indica qué tener en cuenta antes de interpolarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Choose a layer and one or more fields, or a raster. The report advises on skew, clustering, duplicate points and trend, and with several fields shows their correlations.</source>
      <translation>Elija una capa y uno o más campos, o un ráster. El informe orienta sobre la asimetría, el agrupamiento, los puntos duplicados y la tendencia; con varios campos, muestra sus correlaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>In a Processing model, the numeric outputs describe the first field only. The statistics table covers every field.</source>
      <translation>En un modelo de Procesos, las salidas numéricas describen solo el primer campo. La tabla de estadísticas incluye todos los campos.</translation>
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
      <source>Distribution for equally probable classes</source>
      <translation>Distribución para clases equiprobables</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Makes the histogram's classes equally probable under a distribution, such as "lognormal" or "normal(mean=5, sd=2)". Parameters that you leave out are fitted to the data.</source>
      <translation>Hace que las clases del histograma sean igual de probables según una distribución, como «lognormal» o «normal(mean=5, sd=2)». Los parámetros que omita se ajustan a los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>This field labels the points on the report's map. Leave it empty to label them with their values.</source>
      <translation>Este campo etiqueta los puntos en el mapa del informe. Déjelo vacío para etiquetarlos con sus valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A table with one row for each field.</source>
      <translation>Una tabla con una fila por campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Histogram</source>
      <translation>Histograma</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A table with one row for each class.</source>
      <translation>Una tabla con una fila por clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>Correlations</source>
      <translation>Correlaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/describe.py" />
      <source>A table with one row for each pair of fields.</source>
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
      <translation>Busca la distribución que siguen sus valores, comprueba el ajuste y calcula probabilidades y cuantiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Choose a layer and a field, or a raster, and press Run: the usual families of distributions are fitted and the best is kept. To choose the distribution yourself, type it, or a mixture of up to five, as in: 0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)</source>
      <translation>Elija una capa y un campo, o un ráster, y pulse Ejecutar: se ajustan las familias de distribuciones habituales y se conserva la mejor. Si prefiere elegir la distribución, escríbala, o escriba una mezcla de hasta cinco, por ejemplo: 0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Parameters that you type are held fixed, and those that you leave out are fitted. If you type them all, no data are needed.</source>
      <translation>Los parámetros que escriba quedan fijos y los que omita se ajustan. Si los escribe todos, no hacen falta datos.</translation>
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
      <source>Type one of these families, or join several with +: {families}.</source>
      <translation>Escriba una de estas familias, o una varias con +: {families}.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Thresholds</source>
      <translation>Umbrales</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>For each threshold, the tool gives the share of values above it and their mean. Separate thresholds with semicolons or spaces.</source>
      <translation>Para cada umbral, la herramienta calcula la proporción de valores que lo superan y su media. Separe los umbrales con punto y coma o espacios.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Families to try</source>
      <translation>Familias que probar</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>These families are compared when no distribution is typed. Leave it empty to try all but F and chi-square.</source>
      <translation>Estas familias se comparan cuando no se escribe una distribución. Déjelo vacío para probar todas salvo F y chi cuadrado.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Populations</source>
      <translation>Poblaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>With 2 or more, each family is tried as a mixture of that many populations, such as background and anomaly.</source>
      <translation>Con 2 o más, cada familia se prueba como una mezcla de ese número de poblaciones, por ejemplo fondo y anomalía.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Typed parameters that were estimated</source>
      <translation>Parámetros escritos que se estimaron</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>How many of the parameters and weights that you typed were calculated from these same data, such as their mean. The chi-square test loses one degree of freedom for each. Leave it empty if none was.</source>
      <translation>Cuántos de los parámetros y pesos que escribió se calcularon con estos mismos datos, como su media. La prueba de chi cuadrado pierde un grado de libertad por cada uno. Déjelo vacío si no hay ninguno.</translation>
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
      <source>A table with one row for each threshold.</source>
      <translation>Una tabla con una fila por umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>Quantile table</source>
      <translation>Tabla de cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution.py" />
      <source>A table with one row for each quantile.</source>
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
      <source>Choose this field if each row of the layer is a histogram class, not a measurement. The field may hold percentages.</source>
      <translation>Elija este campo si cada fila de la capa es una clase de un histograma y no una medición. El campo puede contener porcentajes.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: field with the lower limits</source>
      <translation>Tabla de histograma: campo con los límites inferiores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>An empty cell means that the first class has no lower limit. If you choose no field, each class begins where the previous one ends.</source>
      <translation>Una celda vacía indica que la primera clase no tiene límite inferior. Si no elige ningún campo, cada clase empieza donde termina la anterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: field with the upper limits</source>
      <translation>Tabla de histograma: campo con los límites superiores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>An empty cell means that the last class has no upper limit. If you choose no field, each class ends where the next one begins.</source>
      <translation>Una celda vacía indica que la última clase no tiene límite superior. Si no elige ningún campo, cada clase termina donde empieza la siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>Histogram table: number of values</source>
      <translation>Tabla de histograma: número de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>If the table holds percentages or weights, type the number of measurements that they came from. Leave it empty if it holds actual counts.</source>
      <translation>Si la tabla contiene porcentajes o pesos, escriba el número de mediciones del que proceden. Déjelo vacío si contiene frecuencias absolutas.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>To fit a histogram table, choose a layer (not a raster), its field with the counts and at least one field with the class limits. If the rows are measurements, leave those fields empty.</source>
      <translation>Para ajustar una tabla de histograma, elija una capa (no un ráster), su campo con las frecuencias y al menos un campo con los límites de clase. Si las filas son mediciones, deje vacíos esos campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>The counts and the limits are the same field; choose a different one for each.</source>
      <translation>Se eligió el mismo campo para las frecuencias y para los límites; elija campos distintos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/fitdistribution_table.py" />
      <source>"{text}" in "{name}" cannot be read as that limit of a class; type one number, or leave the cell empty if the class has no limit on that side.</source>
      <translation>«{text}», en «{name}», no se puede leer como ese límite de una clase; escriba un solo número, o deje la celda vacía si la clase no tiene límite por ese lado.</translation>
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
      <translation>Marca los objetos cuyos valores difieren del resto o de los de sus vecinos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>The multivariate test finds unusual values, and unusual combinations of several fields. The spatial test estimates each point from the others by kriging, and finds values that are unusual for their location.</source>
      <translation>La prueba multivariante encuentra valores inusuales y combinaciones inusuales de varios campos. La prueba espacial estima cada punto por kriging a partir de los demás y encuentra valores inusuales para su ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Both tests assume a roughly normal distribution, so choose a transform if your values are skewed. No feature is removed.</source>
      <translation>Ambas pruebas suponen una distribución aproximadamente normal, así que elija una transformación si sus valores son asimétricos. No se elimina ningún objeto.</translation>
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
      <source>The transform is applied to every field before the tests. With normal scores, a value is no longer flagged just for being very high or very low.</source>
      <translation>La transformación se aplica a todos los campos antes de las pruebas. Con puntuaciones normales, un valor ya no se marca solo por ser muy alto o muy bajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Significance level</source>
      <translation>Nivel de significación</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>The chance that a test flags an ordinary feature by mistake. Lower it to flag fewer features.</source>
      <translation>La probabilidad de que una prueba marque por error un objeto que no es atípico. Redúzcala para marcar menos objetos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Variogram model (empty: fit one)</source>
      <translation>Modelo de variograma (vacío: ajustar uno)</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>The spatial test uses this model, which must describe the values after any transform. With several fields, give one model for each, separated by "|".</source>
      <translation>La prueba espacial usa este modelo, que debe describir los valores ya transformados, si hay transformación. Con varios campos, indique un modelo por campo, separados por «|».</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>This field names the outliers in the report. Leave it empty to use each feature's id.</source>
      <translation>Este campo identifica los valores atípicos en el informe. Déjelo vacío para usar el id de cada objeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Flagged features</source>
      <translation>Objetos espaciales marcados</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Every feature, with its flags and scores.</source>
      <translation>Todos los objetos, con sus marcas y los resultados de las pruebas.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Outliers only</source>
      <translation>Solo los atípicos</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/outliers.py" />
      <source>Only the features that were flagged.</source>
      <translation>Solo los objetos marcados como atípicos.</translation>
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
      <source>To map skewed values, do not use this tool: choose the transform in Kriging, which converts the map back to the data's units without bias.</source>
      <translation>Para interpolar valores asimétricos no use esta herramienta: elija la transformación en Kriging, que convierte el mapa de nuevo a las unidades de los datos sin sesgo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>A hard indicator is 1 where the value is at or below a threshold, and 0 elsewhere. A soft indicator is the chance of being at or below it, judged from the class of a secondary variable. The residual is the hard indicator minus the soft one.</source>
      <translation>Un indicador duro vale 1 donde el valor no supera un umbral, y 0 en el resto. Un indicador blando es la probabilidad de no superarlo, según la clase de una variable secundaria. El residuo es el indicador duro menos el blando.</translation>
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
      <source>Choose one or more transforms to add as new fields.</source>
      <translation>Elija una o más transformaciones para añadirlas como campos nuevos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>The thresholds of the indicators, separated by semicolons or spaces. Leave it empty to use the three quartiles.</source>
      <translation>Los umbrales de los indicadores, separados por punto y coma o espacios. Déjelo vacío para usar los tres cuartiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Constant to add first</source>
      <translation>Constante que sumar antes</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Log and Box-Cox need values above 0. This constant is added to every value before those transforms.</source>
      <translation>El logaritmo y Box-Cox necesitan valores mayores que 0. Esta constante se suma a todos los valores antes de esas transformaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Secondary field</source>
      <translation>Campo secundario</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>The secondary variable from which soft indicators are calculated.</source>
      <translation>La variable secundaria con la que se calculan los indicadores blandos.</translation>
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
      <source>These limits divide the secondary variable into classes. Leave it empty to get classes with equal numbers of points.</source>
      <translation>Estos límites dividen la variable secundaria en clases. Déjelo vacío para obtener clases con igual número de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Use declustering weights</source>
      <translation>Usar pesos de desagrupamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Gives clustered points less weight in normal scores, ranks from 0 to 1 and soft indicators.</source>
      <translation>Da menos peso a los puntos agrupados en las puntuaciones normales, los rangos de 0 a 1 y los indicadores blandos.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Declustering cell size</source>
      <translation>Tamaño de celda de desagrupamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>The size is in the units of the points' CRS, or in metres if the CRS is geographic. Leave it empty to use the spacing of the points in sparsely sampled areas.</source>
      <translation>El tamaño va en las unidades del SRC de los puntos, o en metros si el SRC es geográfico. Déjelo vacío para usar la separación de los puntos en las zonas poco muestreadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Transformed</source>
      <translation>Capa transformada</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Every feature, with the new fields.</source>
      <translation>Todos los objetos, con los campos nuevos.</translation>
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
      <source>The table of soft indicators needs that transform; choose it among the fields to add, or skip that output.</source>
      <translation>La tabla de indicadores blandos necesita esa transformación; elíjala entre los campos que añadir u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>No feature has both a location and a value; choose another field.</source>
      <translation>Ningún objeto tiene a la vez ubicación y valor; elija otro campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/explore/transform.py" />
      <source>Declustering with cells of {size} {unit} changes the mean from {mean} to {declustered}.</source>
      <translation>Al desagrupar con celdas de {size} {unit}, la media pasa de {mean} a {declustered}.</translation>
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
      <source>Turns tables of collars, surveys and assays into drill cores: 3D lines that carry the values, ready to interpolate.</source>
      <translation>Convierte las tablas de collares, desviaciones y ensayos en testigos de sondaje: líneas 3D con sus valores, listas para interpolar.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>The tables may be text files or spreadsheets. If they are sheets of one workbook, choose that file each time. The columns are found by their usual names, and a hole with no survey is vertical.</source>
      <translation>Las tablas pueden ser archivos de texto u hojas de cálculo. Si son hojas de un mismo libro, elija ese archivo para cada tabla. Las columnas se reconocen por sus nombres habituales, y un sondaje sin mediciones de desviación se considera vertical.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>You can then use the cores in Kriging in 3D, Probability map or Simulate.</source>
      <translation>Después puede usar los testigos en Kriging en 3D, Mapa de probabilidad o Simular.</translation>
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
      <translation>Columna de la profundidad de las mediciones de desviación</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Column of the azimuths</source>
      <translation>Columna de los azimuts</translation>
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
      <source>A table with a row for each hole: its name, and the x, y and z of its top.</source>
      <translation>Una tabla con una fila por sondaje: su nombre y las coordenadas x, y, z de su boca.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Surveys</source>
      <translation>Desviaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>A table with the hole's name, depth, azimuth and dip at each survey station. Leave it empty to use the azimuth and dip in the table of collars, if it has them.</source>
      <translation>Una tabla con el nombre del sondaje, la profundidad, el azimut y la inclinación de cada medición. Déjelo vacío para usar el azimut y la inclinación de la tabla de collares, si los tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Assays or other intervals</source>
      <translation>Ensayos u otros tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>A table with a row for each interval: the hole's name, the depths "from" and "to", and the measured values.</source>
      <translation>Una tabla con una fila por tramo: el nombre del sondaje, las profundidades «desde» y «hasta» y los valores medidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Composite length</source>
      <translation>Longitud de los compósitos</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>The values are averaged down each hole over stretches of this length. Leave it empty to keep the intervals as they are.</source>
      <translation>Los valores se promedian a lo largo de cada sondaje en tramos de esta longitud. Déjelo vacío para conservar los tramos originales.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>Sign of the dips</source>
      <translation>Signo de las inclinaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/files/drillholes.py" />
      <source>How the table writes the dip of a hole that goes down. Automatic assumes that most holes go down.</source>
      <translation>Cómo indica la tabla la inclinación de un sondaje descendente. «Automático» supone que la mayoría de los sondajes son descendentes.</translation>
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
      <source>A table of every overlap, gap, reversed interval or missing collar, with its hole and its line in the file.</source>
      <translation>Una tabla con cada solape, hueco, tramo invertido o collar faltante, con su sondaje y su línea en el archivo.</translation>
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
      <source>Some holes have a collar but no intervals.</source>
      <translation>Hay sondajes que tienen collar, pero ningún tramo.</translation>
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
      <source>No heights were found for the collars, so every hole starts at height 0. If the table has heights, set "{label}".</source>
      <translation>No se encontraron las cotas de los collares, así que todos los sondajes empiezan en la cota 0. Si la tabla las tiene, indique «{label}».</translation>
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
      <translation>Guarda una malla 2D o 3D en un archivo GEO-EAS (GSLIB), un archivo CSV o un libro de Excel.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>End the file's name in .csv or .xlsx for a table with a row for each cell: x, y and its values.</source>
      <translation>Use la extensión .csv o .xlsx para obtener una tabla con una fila por celda, con sus coordenadas y sus valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Each band becomes a column, and the levels of a 3D grid are written from the bottom up. The log gives the grid's definition for GSLIB's parameter files.</source>
      <translation>Cada banda pasa a ser una columna, y los niveles de una malla 3D se escriben de abajo arriba. El registro muestra la definición de la malla para los archivos de parámetros de GSLIB.</translation>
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
      <source>The raster to export. It is taken as a 3D grid if its bands are named by height, as in z=12.5.</source>
      <translation>El ráster que se exporta. Se considera una malla 3D si el nombre de cada banda es su cota, como en z=12.5.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Layout</source>
      <translation>Disposición</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>Whether each row includes the cell's coordinates. The rows are always in GSLIB's order: x changes fastest, then y, then z.</source>
      <translation>Indica si cada fila incluye las coordenadas de la celda. Las filas siempre siguen el orden de GSLIB: primero varía x, luego y, luego z.</translation>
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
      <source>The number written for cells with no value. Leave it empty to use -999, or a lower number if the data go that low; a CSV or Excel table with coordinates then leaves those cells out.</source>
      <translation>El número que se escribe en las celdas sin valor. Déjelo vacío para usar -999, o un número menor si los datos llegan tan abajo; en ese caso, una tabla CSV o de Excel con coordenadas omite esas celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/exportgrid.py" />
      <source>A name that ends in .csv or .xlsx gives a plain table. Any other name gives a GEO-EAS file.</source>
      <translation>Con la extensión .csv o .xlsx se obtiene una tabla simple. Con cualquier otra, un archivo GEO-EAS.</translation>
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
      <translation>Guarda los puntos en un archivo GEO-EAS (GSLIB) o ESTELLUS.</translation>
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
      <source>The fields to export. Leave it empty to export every field that holds numbers.</source>
      <translation>Los campos que se exportan. Déjelo vacío para exportar todos los que contienen números.</translation>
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
      <source>Leave it empty to use each point's Z coordinate, if it has one.</source>
      <translation>Déjelo vacío para usar la coordenada Z de cada punto, si la tiene.</translation>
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
      <source>Rows with coordinates may be in any order. Rows without coordinates must be in GSLIB's order (x changes fastest, then y, then z), and need the grid's definition.</source>
      <translation>Las filas con coordenadas pueden ir en cualquier orden. Las filas sin coordenadas deben seguir el orden de GSLIB (primero varía x, luego y, luego z) y necesitan la definición de la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>A 2D grid gets a band for each variable and realisation, and a 3D grid a band for each level.</source>
      <translation>En 2D, el ráster tiene una banda por variable y realización; en 3D, una banda por nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Grid definition</source>
      <translation>Definición de la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Three numbers for each axis (x, y and, in 3D, z): the number of cells, the centre of the first cell and the cell size (GSLIB's nx xmn xsiz), as in 50 0.5 1; 40 0.5 1. Leave it empty to take them from the file's header or coordinates.</source>
      <translation>Tres números por eje (dos ejes, o tres en 3D): el número de celdas, el centro de la primera celda y el tamaño de celda (nx xmn xsiz en GSLIB), como en 50 0.5 1; 40 0.5 1. Déjelo vacío para tomarlos del encabezado o de las coordenadas del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Columns with the values</source>
      <translation>Columnas con los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>The names or positions of the columns, separated by semicolons. Leave it empty to read every variable of a 2D grid, or the first of a 3D grid.</source>
      <translation>Los nombres o las posiciones de las columnas, separados por punto y coma. Déjelo vacío para leer todas las variables de una malla 2D, o la primera de una malla 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>Realisation</source>
      <translation>Realización</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importgrid.py" />
      <source>The number of the realisation to read, if the file holds several simulated maps. Leave it empty to read all of them in 2D, or the first in 3D.</source>
      <translation>El número de la realización que se lee, si el archivo contiene varios mapas simulados. Déjelo vacío para leerlas todas en 2D, o la primera en 3D.</translation>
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
      <location filename="../algorithms/files/importgrid.py" />
      <source>Values</source>
      <translation>Valores</translation>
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
      <source>It can also join a laboratory's results to a table of wells, and turn a table with a row for each result into a field for each analyte.</source>
      <translation>También puede unir los resultados de un laboratorio a una tabla de pozos, y convertir una tabla con una fila por resultado en un campo por analito.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>If the rows are the vertices of a boundary, ask for the output "Mask" to get that boundary as a polygon.</source>
      <translation>Si las filas son los vértices de un contorno, pida la salida «Máscara» para obtenerlo como polígono.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Separate table of coordinates</source>
      <translation>Tabla de coordenadas aparte</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>If the results have no coordinates, choose the table of wells or sites that has them. If it is another sheet of the same workbook, choose that file again.</source>
      <translation>Si los resultados no tienen coordenadas, elija la tabla de pozos o sitios que las contiene. Si es otra hoja del mismo libro, elija de nuevo ese archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column that names each analyte</source>
      <translation>Columna con el nombre de cada analito</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Use this if the table has a row for each result. Each analyte becomes a field, with all its results in the same unit.</source>
      <translation>Úselo si la tabla tiene una fila por resultado. Cada analito pasa a ser un campo, con todos sus resultados en la misma unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column that names the place in both tables</source>
      <translation>Columna con el nombre del sitio en ambas tablas</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>If the column has a different name in each table, type both, as in "Well; ID". Leave it empty to use the column that the tables share.</source>
      <translation>Si la columna se llama distinto en cada tabla, escriba ambos nombres, como en «Pozo; ID». Déjelo vacío para usar la columna común a las dos tablas.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column of the results</source>
      <translation>Columna de los resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>The name of the column that holds the analytes' results. Leave it empty to find it by a usual name, such as "result" or "value". The units and qualifiers are found in the same way.</source>
      <translation>El nombre de la columna con los resultados de los analitos. Déjelo vacío para buscarla por un nombre habitual, como «resultado» o «valor». Las unidades y los calificadores se buscan del mismo modo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Column that names each polygon</source>
      <translation>Columna con el nombre de cada polígono</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>For a mask of several polygons, give this column's name or position. Leave it empty to join all the rows into one polygon.</source>
      <translation>Para una máscara de varios polígonos, indique el nombre o la posición de esta columna. Déjelo vacío para unir todas las filas en un solo polígono.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>A point for each row, with every column as a field.</source>
      <translation>Un punto por fila, con cada columna como campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/files/importpoints.py" />
      <source>A polygon made by joining the rows in order. Each ring ends by repeating its first vertex, and a ring inside another is a hole.</source>
      <translation>Un polígono que une las filas en orden. Cada anillo termina al repetir su primer vértice, y un anillo dentro de otro es un hueco.</translation>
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
      <source>Import and export</source>
      <translation>Importar y exportar</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Explore the data</source>
      <translation>Explorar los datos</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/catalogue.py" />
      <source>Interpolate</source>
      <translation>Interpolar</translation>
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
      <source>Finish the map</source>
      <translation>Terminar el mapa</translation>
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
      <source>"{label}" was ignored, because it does not apply with the other settings that you chose.</source>
      <translation>Se ignoró «{label}», porque no se aplica con las demás opciones elegidas.</translation>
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
      <location filename="../algorithms/framework/layer_tree.py" />
      <source>Results: {name}</source>
      <translation>Resultados: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/loaded_layers.py" />
      <source>Writing "{path}" would erase the layer "{name}", which is stored in that file; choose another file, or use Save to GeoPackage to add a table to it.</source>
      <translation>Escribir «{path}» borraría la capa «{name}», que está en ese archivo; elija otro archivo, o use Guardar en GeoPackage para añadirle una tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/loaded_layers.py" />
      <source>QGIS was busy, so the layer "{name}" still shows the earlier version of its file; load it again.</source>
      <translation>QGIS estaba ocupado, así que la capa «{name}» aún muestra la versión anterior de su archivo; vuelva a cargarla.</translation>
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
      <location filename="../algorithms/framework/loading.py" />
      <source>The layer could not be styled: {cause}</source>
      <translation>No se pudo aplicar el estilo a la capa: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/manual.py" />
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/names.py" />
      <source>unnamed layer</source>
      <translation>capa sin nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/shapefiles.py" />
      <source>The numbers in {names} are too large or too small for a shapefile to store accurately; save as .gpkg instead.</source>
      <translation>Los números de {names} son demasiado grandes o demasiado pequeños para guardarlos con precisión en un shapefile; guarde como .gpkg.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/styling.py" />
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/styling.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/styling.py" />
      <source>Classes</source>
      <translation>Clases</translation>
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
      <source>Makes a map from points, with its standard error. It chooses the most accurate methods for your data and explains its choice. Start here.</source>
      <translation>Crea un mapa a partir de puntos, con su error estándar. Elige los métodos más exactos para sus datos y explica la elección. Empiece aquí.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/auto.py" />
      <source>It tries inverse distance and several kinds of kriging, and tests whether a transform, a trend, anisotropy or your covariates help. The map is an average of the methods, weighted by how well each does in cross-validation, which hides points and estimates them from the rest.</source>
      <translation>Prueba la distancia inversa y varios tipos de kriging, y comprueba si ayudan una transformación, una tendencia, la anisotropía o las covariables. El mapa es un promedio de los métodos, ponderados según su resultado en la validación cruzada, que oculta puntos y los estima a partir del resto.</translation>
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
      <translation>clasificación de métodos</translation>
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
      <source>Makes a map of a lake, a bay or a faulted aquifer, in which points have no influence across land or across a fault.</source>
      <translation>Crea el mapa de un lago, una bahía o un acuífero con fallas, sin que los puntos influyan a través de la tierra ni de una falla.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>A point's influence goes around a peninsula, an island or the tip of a fault. The variogram model is fitted for you, and the map has a standard error. To map a whole lake, choose its polygon both as the barriers and as the mask.</source>
      <translation>La influencia de un punto rodea una península, una isla o el extremo de una falla. El modelo de variograma se ajusta automáticamente, y el mapa incluye su error estándar. Para cubrir un lago entero, elija su polígono como barrera y también como máscara.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/barrierkriging.py" />
      <source>Leave it empty to have a model fitted. To use your own, type a nugget plus a matern of smoothness 1 or 2, as in "0.05 nugget + 0.6 matern(900, smoothness=1)".</source>
      <translation>Déjelo vacío para que el modelo se ajuste automáticamente. Para usar el suyo, escriba un efecto pepita más un matern de suavidad 1 o 2, como en «0.05 nugget + 0.6 matern(900, smoothness=1)».</translation>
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
      <source>Maps a variable with the help of related variables that were measured at more places.</source>
      <translation>Interpola una variable con ayuda de otras variables relacionadas que se midieron en más lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>The secondary fields may be in another layer, or in the same layer with empty cells where a variable was not measured. The variogram model is fitted for you, and the report says how much better the map is than with kriging alone.</source>
      <translation>Los campos secundarios pueden estar en otra capa, o en la misma con celdas vacías donde no se midió una variable. El modelo de variograma se ajusta automáticamente, y el informe indica cuánto mejora el mapa respecto al kriging sin variables secundarias.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>If the secondary variable is a raster, use Collocated cokriging, or Kriging with covariates.</source>
      <translation>Si la variable secundaria es un ráster, use Cokriging colocalizado, o Kriging con covariables.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>The secondary fields get it too, unless they have their own under Advanced.</source>
      <translation>También se aplica a los campos secundarios, salvo que tengan la suya en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Secondary points</source>
      <translation>Puntos secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>The layer that holds the secondary variables. It may be the input layer again, or another in any CRS.</source>
      <translation>La capa que contiene las variables secundarias. Puede ser la misma capa de entrada, u otra en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Secondary fields</source>
      <translation>Campos secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>One or more variables related to the variable that you are mapping.</source>
      <translation>Una o más variables relacionadas con la variable que se interpola.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Transform of the secondary fields</source>
      <translation>Transformación de los campos secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Choose None, for example, to map the logarithm of a concentration with the help of plain elevations.</source>
      <translation>Elija Ninguna, por ejemplo, para interpolar el logaritmo de una concentración con ayuda de las cotas sin transformar.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>The same as for the field to map</source>
      <translation>La misma que la del campo que se interpola</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Keep a hidden point's secondary values in validation</source>
      <translation>Conservar los valores secundarios del punto oculto al validar</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/cokriging.py" />
      <source>Validation then gives the error at places where the secondary variables were measured, which is smaller than in the rest of the map.</source>
      <translation>La validación da entonces el error en los lugares donde se midieron las variables secundarias, que es menor que en el resto del mapa.</translation>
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
      <source>Each cell is estimated from the points around it and the rasters' values in that cell. The variable's variogram and its correlation with each raster are worked out for you.</source>
      <translation>Cada celda se estima con los puntos que la rodean y con los valores de los rásteres en esa celda. El variograma de la variable y su correlación con cada ráster se calculan automáticamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Kriging with covariates uses the same inputs and is often more accurate; run both and compare their validation errors.</source>
      <translation>El kriging con covariables usa las mismas entradas y a menudo es más exacto; ejecute ambos y compare sus errores de validación.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Secondary rasters</source>
      <translation>Rásteres secundarios</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Rasters that are correlated with the values, in any CRS and resolution. Only the first band is read.</source>
      <translation>Rásteres correlacionados con los valores, en cualquier SRC y resolución. Solo se lee la primera banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Fit a model of all the variables</source>
      <translation>Ajustar un modelo de todas las variables</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/collocatedcokriging.py" />
      <source>Fits the variograms of the variable and the rasters together. If unticked, every cross variogram takes the shape of the variable's own variogram (the Markov model). A typed model whose coefficients are matrices always counts as a model of all the variables.</source>
      <translation>Ajusta conjuntamente los variogramas de la variable y de los rásteres. Si no se marca, cada variograma cruzado toma la forma del variograma de la variable (modelo de Markov). Si escribe un modelo cuyos coeficientes son matrices, siempre se toma como modelo de todas las variables.</translation>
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
      <source>The classic variant stays between the lowest and highest values, and draws bull's-eyes around extreme points. Local plane and quadratic Shepard follow slopes, and can go beyond the measured values. Angular distance gives clustered points less weight. Moving average and Cressman smooth the data.</source>
      <translation>La variante clásica se mantiene entre el valor mínimo y el máximo, y dibuja «ojos de buey» alrededor de los puntos extremos. El plano local y Shepard cuadrático siguen las pendientes y pueden rebasar los valores medidos. La distancia angular da menos peso a los puntos agrupados. La media móvil y Cressman suavizan los datos.</translation>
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
      <source>Rounds off peaks and pits over about this distance. With 0, the map passes through the points.</source>
      <translation>Redondea los picos y las depresiones en un radio cercano a esta distancia. Con 0, el mapa pasa por los puntos.</translation>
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
      <source>This variant ignores the power and the smoothing distance. To change how much it smooths, change the search radius or the number of points.</source>
      <translation>Esta variante no usa la potencia ni la distancia de suavizado. Para que suavice más o menos, cambie el radio de búsqueda o el número de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>Angles cannot be limited to a lowest or highest estimate; leave both limits empty.</source>
      <translation>Los ángulos no admiten una estimación mínima ni máxima; deje vacíos ambos límites.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>A map of angles cannot have contours; skip that output.</source>
      <translation>Un mapa de ángulos no puede tener isolíneas; omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/interpolation_run.py" />
      <source>contours</source>
      <translation>isolíneas</translation>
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
      <source>Other places to estimate: points such as planned wells, or lines and polygons such as fields or basins, which each get their mean. Also choose an output for "Estimates at the targets".</source>
      <translation>Otros lugares donde estimar: puntos, como pozos previstos, o líneas y polígonos, como parcelas o cuencas, de los que se estima la media. Elija también una salida para «Estimaciones en los objetivos».</translation>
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
      <source>A copy of the targets, with the added fields estimate and std_error.</source>
      <translation>Una copia de la capa de objetivos, con los campos añadidos estimate y std_error.</translation>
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
      <source>Choose the points and the field, and press Run. The variogram, which says how alike nearby points are, is fitted for you. To use your own model, type it like this: 0.06 nugget + 0.6 spherical(900)</source>
      <translation>Elija los puntos y el campo, y pulse Ejecutar. El variograma, que indica cuánto se parecen los puntos cercanos, se ajusta automáticamente. Para usar su propio modelo, escríbalo así: 0.06 nugget + 0.6 spherical(900)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Use a transform for skewed values, such as concentrations. If the values are related to a raster, such as elevation, add it as a covariate. To get the mean of each field or basin, choose their polygons as targets.</source>
      <translation>Use una transformación si la distribución es asimétrica, como suele ocurrir con las concentraciones. Si los valores se relacionan con un ráster, como la elevación, añádalo como covariable. Para obtener la media de cada parcela o cuenca, elija sus polígonos como objetivos.</translation>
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
      <source>Rasters that are related to the values, such as elevation, in any CRS and resolution.</source>
      <translation>Rásteres relacionados con los valores, como la elevación, en cualquier SRC y resolución.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Learn curved relations to the covariates</source>
      <translation>Ajustar relaciones curvas con las covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Lets the values follow each covariate along a curve instead of a straight line. The variogram model is fitted with the curves, so leave the model empty.</source>
      <translation>Permite que la relación con cada covariable sea una curva en lugar de una recta. El modelo de variograma se ajusta junto con las curvas, así que deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Fit the trend once (regression kriging)</source>
      <translation>Ajustar la tendencia una sola vez (kriging de regresión)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Fits the trend and covariates once, to all the points, and kriges the residuals. If unticked, they are fitted again for each search neighbourhood.</source>
      <translation>Ajusta la tendencia y las covariables una sola vez, con todos los puntos, y aplica kriging a los residuos. Si no se marca, se ajustan de nuevo en cada vecindad de búsqueda.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>What the input lines are</source>
      <translation>Qué son las líneas de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>A contour has the same value along its whole length. The value of a trench or a transect is the mean along it.</source>
      <translation>Una curva de nivel tiene el mismo valor en todo su recorrido. El valor de una zanja o de un transecto es la media de su recorrido.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging.py" />
      <source>Contours</source>
      <translation>Isolíneas</translation>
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
      <source>Makes a 3D grid (a block model) from drill cores or from points with heights. The result is a raster with one band for each level.</source>
      <translation>Crea una malla 3D (un modelo de bloques) a partir de testigos de sondaje o de puntos con cota. El resultado es un ráster con una banda por nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Drill cores are lines with Z coordinates, and each value is the mean along its core. The variogram is fitted for you, with a separate vertical range. To use your own model, type it like this: 0.1 nugget + 1 spherical(200, minor=100, vertical=20, azimuth=30, dip=10)</source>
      <translation>Los testigos son líneas con coordenada Z, y cada valor es la media a lo largo de su testigo. El variograma se ajusta automáticamente, con un alcance vertical propio. Para usar su propio modelo, escríbalo así: 0.1 nugget + 1 spherical(200, minor=100, vertical=20, azimuth=30, dip=10)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Heights must increase upward and be in the same unit as horizontal distances, or in metres if the layer is in longitude and latitude.</source>
      <translation>Las cotas deben aumentar hacia arriba y estar en la misma unidad que las distancias horizontales, o en metros si la capa está en longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Points or drill cores</source>
      <translation>Puntos o testigos de sondaje</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>The measurements, in any CRS: points, or drill cores as lines with Z coordinates.</source>
      <translation>Las mediciones, en cualquier SRC: puntos, o testigos de sondaje como líneas con coordenada Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Field with the values</source>
      <translation>Campo con los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Numbers, or numbers stored as text.</source>
      <translation>Números, o números guardados como texto.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Other places to estimate: points, or lines, which each get their mean. Also choose an output for "Estimates at the targets".</source>
      <translation>Otros lugares donde estimar: puntos, o líneas, de las que se estima la media. Elija también una salida para «Estimaciones en los objetivos».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>The thickness of each level. Leave it empty to get about 20 levels.</source>
      <translation>El espesor de cada nivel. Déjelo vacío para obtener unos 20 niveles.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Nearest neighbour and inverse distance are for comparison, and give no standard error. Collocated cokriging uses the covariates. These three methods treat each core as a point at its middle.</source>
      <translation>El vecino más cercano y la distancia inversa sirven para comparar, y no dan error estándar. El cokriging colocalizado usa las covariables. Estos tres métodos tratan cada testigo como un punto situado en su centro.</translation>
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
      <source>3D grids that are related to the values. A 2D raster is taken to have the same value at every height.</source>
      <translation>Mallas 3D relacionadas con los valores. Con un ráster 2D se supone el mismo valor en todas las cotas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>For inverse distance. A higher power gives more weight to the nearest points.</source>
      <translation>Para la distancia inversa. Una potencia mayor da más peso a los puntos más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Estimates the mean of a block this wide and one level high, instead of the value at its centre.</source>
      <translation>Estima la media de un bloque de este ancho y de un nivel de altura, en lugar del valor de su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Core nugget</source>
      <translation>Efecto pepita de los testigos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>The variance between drill cores that lie side by side; the nugget in the variogram model applies only to points. Leave it empty to have it fitted with the model, or to use 0 with a typed model.</source>
      <translation>La varianza entre testigos contiguos; el efecto pepita del modelo de variograma solo se aplica a los puntos. Déjelo vacío para que se ajuste junto con el modelo, o para usar 0 si usted escribe el modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Fields with the sizes of boxes</source>
      <translation>Campos con los tamaños de los bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>If each point's value is the mean of a box centred on it, choose the three fields that hold the box's size along x, y and z.</source>
      <translation>Si el valor de cada punto es la media de un bloque centrado en él, elija los tres campos con el tamaño del bloque en x, y, z.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>One point for each estimated cell, with its coordinates, size, estimate and std_error.</source>
      <translation>Un punto por cada celda estimada, con sus coordenadas, su tamaño y los campos estimate y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Block table</source>
      <translation>Tabla de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>One band for each level, from the bottom up. Each band is named after its height.</source>
      <translation>Una banda por nivel, de abajo arriba. Cada banda lleva el nombre de su cota.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>A secondary variable needs both a layer and a field; choose both, or neither.</source>
      <translation>Una variable secundaria necesita una capa y un campo; elija ambos o ninguno.</translation>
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
      <source>A second layer with measurements of the same variable, such as point samples in addition to drill cores.</source>
      <translation>Una segunda capa con mediciones de la misma variable, como muestras puntuales además de los testigos de sondaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Field with the additional values</source>
      <translation>Campo con los valores adicionales</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d.py" />
      <source>Leave it empty if the field has the same name as in the input layer.</source>
      <translation>Déjelo vacío si el campo se llama igual que en la capa de entrada.</translation>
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
      <source>This method gives no standard error; use kriging if you need one.</source>
      <translation>Este método no da error estándar; use kriging si lo necesita.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d_run.py" />
      <source>The block table would have {count} rows, but this computer has memory for about {most}; use larger cells, or skip that output.</source>
      <translation>La tabla de bloques tendría {count} filas, pero la memoria de este equipo admite unas {most}; use celdas más grandes u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging3d_run.py" />
      <source>blocks</source>
      <translation>bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_base.py" />
      <source>To use this model again, type it and set "{label}" to {nugget}.</source>
      <translation>Para volver a usar este modelo, escríbalo e indique {nugget} en «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>No mean was given, so the declustered mean of the points is used: {mean}.</source>
      <translation>No se indicó una media, así que se usa la media desagrupada de los puntos: {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>The known mean was ignored; to use it, set the trend to "Known mean".</source>
      <translation>No se usó la media indicada; para usarla, elija «Media conocida» como tendencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>Curved relations need covariates; choose at least one covariate raster.</source>
      <translation>Las relaciones curvas necesitan covariables; elija al menos un ráster como covariable.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>Curved relations use all the points; clear the search settings and the barriers.</source>
      <translation>Las relaciones curvas usan todos los puntos; borre los parámetros de búsqueda y las barreras.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/kriging_methods.py" />
      <source>Regression kriging needs something to fit; choose covariates, or a linear or quadratic trend.</source>
      <translation>El kriging de regresión necesita algo que ajustar; elija covariables, o una tendencia lineal o cuadrática.</translation>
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
      <source>The validation errors cannot be saved without a validation; choose a kind of validation, or skip that output.</source>
      <translation>No se pueden guardar los errores de validación si no se valida; elija un tipo de validación u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/map_run.py" />
      <source>No measured value is negative, but the map falls to {lowest}. If negative values are impossible, set "{label}" to 0.</source>
      <translation>Ningún valor medido es negativo, pero el mapa baja hasta {lowest}. Si no puede haber valores negativos, ponga 0 en «{label}».</translation>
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
      <source>It suits gravity, magnetic and depth surveys, and data collected along lines. If the map shows false peaks or pits between or beyond the points, raise the tension.</source>
      <translation>Es adecuada para levantamientos gravimétricos, magnéticos y batimétricos, y para datos tomados a lo largo de líneas. Si el mapa muestra picos o depresiones falsos entre los puntos o más allá de ellos, aumente la tensión.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>The whole grid is computed at once, so the result depends a little on the cell size and the extent. Points in the same cell are averaged.</source>
      <translation>Toda la malla se calcula a la vez, así que el resultado depende un poco del tamaño de celda y de la extensión. Los puntos de una misma celda se promedian.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/minimumcurvature.py" />
      <source>How tightly the surface is stretched between the points. 0 gives the smoothest map, 0.25 suits most surveys, and 1 allows no peak or pit between the points.</source>
      <translation>Cuánto se tensa la superficie entre los puntos. 0 da el mapa más suave, 0.25 sirve para la mayoría de los levantamientos y 1 no permite picos ni depresiones entre los puntos.</translation>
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
      <source>It needs no settings, and copes well with clustered points. Cells outside the outline of the points (their convex hull) are left empty.</source>
      <translation>No requiere configuración y funciona bien con puntos agrupados. Las celdas fuera del contorno de los puntos (su envolvente convexa) quedan vacías.</translation>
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
      <translation>Crea mapas de varios campos a la vez, o de un campo para cada fecha, profundidad o parcela, todos en una misma malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series.py" />
      <source>Each map is made separately, with the interpolator's default settings. If a map fails, the report says why and the others are still made. To estimate each date with the help of the other dates, use Space-time kriging.</source>
      <translation>Cada mapa se crea por separado, con la configuración predeterminada del interpolador. Si un mapa falla, el informe indica por qué y los demás se crean igualmente. Para estimar cada fecha con ayuda de las demás, use Kriging espacio-temporal.</translation>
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
      <source>A field that splits the points into groups, such as a date, a year, a depth or a parcel. Leave it empty to make one map for each field of values.</source>
      <translation>Un campo que divide los puntos en grupos, como la fecha, el año, la profundidad o la parcela. Déjelo vacío para crear un mapa por cada campo de valores.</translation>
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
      <source>One band for each map. The maps load as a group of layers.</source>
      <translation>Una banda por mapa. Los mapas se cargan como un grupo de capas.</translation>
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
      <translation>Mapas creados</translation>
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
      <translation>No se creó el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>None of the maps could be made. {name}: {cause}</source>
      <translation>No se pudo crear ninguno de los mapas. {name}: {cause}</translation>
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
      <source>A field that flags non-detects can apply to only one field of values; write the non-detects as "&lt;0.5" in each field, or map one field at a time.</source>
      <translation>El campo que marca los no detectados solo sirve para un campo de valores; escriba los no detectados como «&lt;0.5» en cada campo, o interpole los campos de uno en uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/series_run.py" />
      <source>These settings would make {count} maps, and the limit is {most}; choose fewer fields, or group by a field with fewer different values.</source>
      <translation>Con esta configuración saldrían {count} mapas, y el límite es {most}; elija menos campos, o agrupe por un campo con menos valores distintos.</translation>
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
      <source>Makes a map for each date, with its standard error, from repeated readings at wells or stations.</source>
      <translation>Crea un mapa por fecha, con su error estándar, a partir de lecturas repetidas en pozos o estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>If a well was missed on one date, its value is estimated from its readings on other dates and from nearby wells. The layer needs one row for each reading. The maps load ready to animate with the Temporal Controller.</source>
      <translation>Si un pozo no se midió en una fecha, su valor se estima con sus lecturas de otras fechas y con las de los pozos cercanos. La capa necesita una fila por lectura. Los mapas se cargan listos para animarlos con el Controlador temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>For concentrations and other skewed values, choose the Log transform.</source>
      <translation>Para concentraciones y otros valores con distribución asimétrica, elija la transformación «Logaritmo».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Leave it empty to have a model fitted. In your own model, each term is a sill, a shape in space and a shape in time, as in "1 nugget * constant + 4 spherical(900) * exponential(30)". With dates, the ranges in time are in days.</source>
      <translation>Déjelo vacío para que el modelo se ajuste automáticamente. Si escribe el suyo, cada término consta de una meseta, una forma en el espacio y otra en el tiempo, como en «1 nugget * constant + 4 spherical(900) * exponential(30)». Con fechas, los alcances temporales van en días.</translation>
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
      <translation>Fechas de los mapas</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Separate the dates with semicolons, as in 2024-03-01; 2024-09-01. Leave it empty to map every sampled date or, if there are more than 60, evenly spaced dates.</source>
      <translation>Separe las fechas con punto y coma, como en 2024-03-01; 2024-09-01. Déjelo vacío para usar todas las fechas muestreadas o, si son más de 60, fechas a intervalos regulares.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Variogram model</source>
      <translation>Modelo de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Other points to estimate, each on its own date. Also choose an output for "Estimates at the targets".</source>
      <translation>Otros puntos donde estimar, cada uno en su propia fecha. Elija también una salida para «Estimaciones en los objetivos».</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Field with the targets' dates</source>
      <translation>Campo con las fechas de los objetivos</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>One band for each date. The maps load as a group of layers.</source>
      <translation>Una banda por fecha. Los mapas se cargan como un grupo de capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>Root mean squared error for missed readings</source>
      <translation>Raíz del error cuadrático medio de las lecturas faltantes</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime.py" />
      <source>space-time kriging</source>
      <translation>kriging espacio-temporal</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>Type from 1 to {most} dates in "{label}", or leave it empty.</source>
      <translation>Escriba de 1 a {most} fechas en «{label}», o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>{count} date lies outside the period of the readings, {first} to {last}. A rise or fall over time is not extrapolated to that date.</source>
      <translation>{count} fecha queda fuera del periodo de las lecturas, de {first} a {last}. Las subidas o bajadas en el tiempo no se extrapolan a esa fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>{count} dates lie outside the period of the readings, {first} to {last}. A rise or fall over time is not extrapolated to those dates.</source>
      <translation>{count} fechas quedan fuera del periodo de las lecturas, de {first} a {last}. Las subidas o bajadas en el tiempo no se extrapolan a esas fechas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spacetime_run.py" />
      <source>The date fields of the points and of the targets must both hold dates, or both hold numbers; choose fields of the same kind.</source>
      <translation>Los campos de fecha de los puntos y de los objetivos deben contener ambos fechas, o ambos números; elija campos del mismo tipo.</translation>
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
      <source>It suits values that change gently, such as a water table. The map may go beyond the measured values, especially far from the points; the Tension kernel overshoots least.</source>
      <translation>Es adecuado para valores que cambian poco a poco, como un nivel freático. El mapa puede rebasar los valores medidos, sobre todo lejos de los puntos; el núcleo «Tensión» es el que menos los rebasa.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Leave the search settings empty to get a seamless map, from any number of points. With search settings or barriers, each cell gets its own spline, and the map may show small steps.</source>
      <translation>Deje vacíos los parámetros de búsqueda para obtener un mapa sin saltos, con cualquier número de puntos. Con parámetros de búsqueda o barreras, cada celda tiene su propio spline y el mapa puede mostrar pequeños escalones.</translation>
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
      <source>The kind of spline, which sets how the surface bends. Thin plate suits most data.</source>
      <translation>El tipo de spline, que determina cómo se curva la superficie. La placa delgada sirve para la mayoría de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Smoothing</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>With 0 the map passes through every point; 1 smooths a little, and 1000 a lot. Leave it empty to have it chosen by cross-validation.</source>
      <translation>Con 0, el mapa pasa por todos los puntos; 1 suaviza un poco y 1000, mucho. Déjelo vacío para que se elija por validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Length of the spline</source>
      <translation>Longitud del spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>A greater length makes the tension, regularised and multiquadric kernels stiffer. It is in the units of the points' CRS, or in metres for longitude and latitude. Leave it empty to have it chosen from the spacing of the points.</source>
      <translation>Una longitud mayor hace más rígidos los núcleos de tensión, regularizado y multicuádrico. Va en las unidades del SRC de los puntos, o en metros si el SRC es geográfico. Déjelo vacío para que se elija según la separación de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>Inner knots of the B-spline</source>
      <translation>Nudos interiores del B-spline</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/spline.py" />
      <source>How many joints the B-spline has along the longer side of the survey; more knots allow more detail, and 0 gives a single Bezier patch. Leave it empty to have it chosen from the number of points.</source>
      <translation>Cuántas uniones tiene el B-spline en el lado más largo de la zona muestreada; más nudos permiten más detalle, y 0 da una sola superficie de Bézier. Déjelo vacío para que se elija según el número de puntos.</translation>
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
      <source>It suits dense, accurate points, such as a topographic survey. Cells outside the triangles are left empty. To keep triangles from spanning unsurveyed ground, limit the length of their sides.</source>
      <translation>Es adecuada para puntos densos y exactos, como los de un levantamiento topográfico. Las celdas fuera de los triángulos quedan vacías. Para que los triángulos no crucen zonas sin datos, limite la longitud de sus lados.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>Linear makes each triangle flat. Cubic makes a smooth map, which may go beyond the measured values.</source>
      <translation>El método lineal hace plano cada triángulo. El cúbico da un mapa suave, que puede rebasar los valores medidos.</translation>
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
      <source>In the units of the points' CRS, or in metres for longitude and latitude. Leave it empty for no limit.</source>
      <translation>En las unidades del SRC de los puntos, o en metros si el SRC es geográfico. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/tin.py" />
      <source>The triangles as polygons, with the values as Z. The fields value_1, value_2 and value_3 hold the values at the corners, and max_edge the longest side.</source>
      <translation>Los triángulos como polígonos, con los valores como Z. Los campos value_1, value_2 y value_3 contienen los valores de los vértices, y max_edge, el lado más largo.</translation>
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
      <source>Maps the broad, regional trend of the values by fitting a polynomial, and separates it from local anomalies.</source>
      <translation>Crea un mapa de la tendencia regional de los valores ajustando un polinomio, y la separa de las anomalías locales.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>The report gives the coefficients, and tests whether each degree is worth adding. A local trend fits a separate polynomial around each cell, and follows the data more closely. High degrees can give extreme values far from the points.</source>
      <translation>El informe da los coeficientes y comprueba si vale la pena añadir cada grado. Una tendencia local ajusta un polinomio distinto alrededor de cada celda y sigue los datos más de cerca. Los grados altos pueden dar valores extremos lejos de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>The degree of the polynomial: 1 is a tilted plane, and 2 a dome, basin or saddle. Each higher degree allows one more bend.</source>
      <translation>El grado del polinomio: 1 es un plano inclinado, y 2, un domo, una cubeta o una silla de montar. Cada grado adicional permite una ondulación más.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Fits a separate polynomial to the points around each cell, giving most weight to the nearest.</source>
      <translation>Ajusta un polinomio distinto a los puntos que rodean cada celda, con más peso para los más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>Adds repeating waves (a Fourier series) to a global trend. 1 adds only the longest wave, and higher numbers add shorter waves too.</source>
      <translation>Añade ondas periódicas (una serie de Fourier) a una tendencia global. Con 1 solo se añade la onda más larga; con números mayores, también ondas más cortas.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>The length of the longest wave, along both x and y. Leave it empty to use the extent of the points.</source>
      <translation>La longitud de la onda más larga, tanto en x como en y. Déjelo vacío para usar la extensión de los puntos.</translation>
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
      <source>Share of the variance explained by the global trend (R²)</source>
      <translation>Proporción de la varianza explicada por la tendencia global (R²)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpolate/trend.py" />
      <source>A global trend uses every point; the search settings and barriers affect only a local trend and the anomaly map.</source>
      <translation>Una tendencia global usa todos los puntos; los parámetros de búsqueda y las barreras solo afectan a la tendencia local y al mapa de anomalías.</translation>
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
      <source>The field may hold numbers, or numbers stored as text. Leave it empty to use the Z coordinate of each point.</source>
      <translation>El campo puede contener números, o números guardados como texto. Déjelo vacío para usar la coordenada Z de cada punto.</translation>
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
      <source>How to treat laboratory results such as "&lt;0.5", "ND" and "&gt;200". "Model them" assumes only that the true value is somewhere beyond the limit.</source>
      <translation>Cómo tratar resultados de laboratorio como «&lt;0.5», «ND» y «&gt;200». «Modelarlos» solo supone que el valor verdadero está en algún lugar más allá del límite.</translation>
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
      <source>Where this field holds "&lt;", "U" or "ND", the point is a non-detect and its value is read as the detection limit.</source>
      <translation>Donde este campo contiene «&lt;», «U» o «ND», el punto es un no detectado y su valor se lee como el límite de detección.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Default detection limit</source>
      <translation>Límite de detección predeterminado</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The limit for results such as "ND" or "BDL" that give no number. Leave it empty to use the lowest limit found in the field.</source>
      <translation>El límite para resultados como «ND» o «&lt;LD», que no indican ningún número. Déjelo vacío para usar el límite más bajo que aparezca en el campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Points at the same place</source>
      <translation>Puntos en la misma ubicación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>How to combine the values of points that have the same coordinates.</source>
      <translation>Cómo combinar los valores de los puntos que tienen las mismas coordenadas.</translation>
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
      <source>Contours, breaklines or a shoreline to use as data along with the points. For polygons, their outlines are used.</source>
      <translation>Curvas de nivel, líneas de quiebre o una orilla que se usan como datos junto con los puntos. De los polígonos se usa el borde.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Field with the lines' values</source>
      <translation>Campo con los valores de las líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Leave it empty to use the Z coordinates of the lines.</source>
      <translation>Déjelo vacío para usar la coordenada Z de las líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Fixed value of the lines</source>
      <translation>Valor fijo de las líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>One value for all the lines, such as a depth of 0 along a shore.</source>
      <translation>Un mismo valor para todas las líneas, como la profundidad 0 a lo largo de una orilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cycle of angles</source>
      <translation>Ciclo de los ángulos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>If the values are angles, type 360 for directions such as the wind's, or 180 for axes such as a geological strike. Otherwise leave it empty.</source>
      <translation>Si los valores son ángulos, escriba 360 para direcciones, como la del viento, o 180 para ejes, como el rumbo de un estrato. Si no lo son, déjelo vacío.</translation>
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
      <source>The number that marks the empty cells of a raster. Leave it empty to use NaN (not a number), which some tools mistake for a value.</source>
      <translation>El número que marca las celdas vacías de un ráster. Déjelo vacío para usar NaN (no es un número), que algunas herramientas confunden con un valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Nodata value</source>
      <translation>Valor de las celdas sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>How the map is coloured. This does not change its values.</source>
      <translation>Cómo se colorea el mapa. Sus valores no cambian.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Colours</source>
      <translation>Colores</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Smooth ramp</source>
      <translation>Rampa continua</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The difference in value between one contour and the next. Leave it empty to have a round one chosen.</source>
      <translation>La diferencia de valor entre una isolínea y la siguiente. Déjelo vacío para que se elija un número redondo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Contour interval</source>
      <translation>Intervalo entre isolíneas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Smooth, labelled lines of equal value. Every fifth is drawn thicker.</source>
      <translation>Líneas de igual valor, suaves y con etiquetas. Una de cada cinco se dibuja más gruesa.</translation>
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
      <source>The power of the Box-Cox transform: 0 is the logarithm, and 1 leaves the shape of the data unchanged. Leave it empty to have the best power from 0 to 2 fitted.</source>
      <translation>El exponente de la transformación Box-Cox: 0 equivale al logaritmo y 1 no cambia la forma de los datos. Déjelo vacío para que se ajuste el mejor exponente entre 0 y 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cell size in the CRS's units</source>
      <translation>Tamaño de celda en unidades del SRC</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Use this instead of the size in metres to give it in the units of the map's CRS, such as degrees or feet.</source>
      <translation>Úselo en lugar del tamaño en metros para indicarlo en las unidades del SRC del mapa, como grados o pies.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cell size in metres</source>
      <translation>Tamaño de celda en metros</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The width of a cell on the ground, also for points in longitude and latitude. Leave it empty for about {count} cells along the map.</source>
      <translation>El ancho de una celda sobre el terreno, también para puntos en longitud y latitud. Déjelo vacío para obtener unas {count} celdas a lo largo del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>The area to map. Points outside it are still used. Leave it empty to cover the mask or, without a mask, the points.</source>
      <translation>El área del mapa. Los puntos que quedan fuera también se usan. Déjelo vacío para abarcar la máscara o, si no la hay, los puntos.</translation>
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
      <source>Leaves the cells inside the mask's polygons empty, for example to cut out lakes.</source>
      <translation>Deja vacías las celdas del interior de los polígonos de la máscara, por ejemplo para excluir lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Greatest distance from a point</source>
      <translation>Distancia máxima a un punto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Cells farther than this from every point get no value. The distance is in the units of the points' CRS, or in metres for longitude and latitude. Leave it empty for no limit.</source>
      <translation>Las celdas sin ningún punto a esta distancia o menos quedan sin valor. La distancia va en las unidades del SRC de los puntos, o en metros si el SRC es geográfico. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Output CRS</source>
      <translation>SRC de salida</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Leave it empty to use the points' CRS. Variogram ranges and search radii always stay in the points' units.</source>
      <translation>Déjelo vacío para usar el SRC de los puntos. Los alcances del variograma y los radios de búsqueda siempre van en las unidades de los puntos.</translation>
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
      <source>Lower estimates are raised to this value, such as 0 for a concentration.</source>
      <translation>Las estimaciones menores se sustituyen por este valor; por ejemplo, 0 para una concentración.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Highest allowed estimate</source>
      <translation>Estimación máxima permitida</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Higher estimates are lowered to this value, such as 100 for a percentage.</source>
      <translation>Las estimaciones mayores se sustituyen por este valor; por ejemplo, 100 para un porcentaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Validation</source>
      <translation>Validación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/common.py" />
      <source>Tests the map by hiding points and estimating them from the rest: one at a time, in random groups (k-fold), or by whole areas. "Like the map" hides each point's neighbours too, until the point is as far from the data as the map's cells are; the verdict on an interpolated map always uses that test.</source>
      <translation>Pone a prueba el mapa ocultando puntos y estimándolos a partir del resto: de uno en uno, en grupos aleatorios (k-fold) o por áreas enteras. «Como el mapa» oculta también los vecinos de cada punto, hasta dejarlo tan lejos de los datos como lo están las celdas del mapa; el veredicto sobre un mapa interpolado se basa siempre en esa prueba.</translation>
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
      <source>How many groups the points are split into, for k-fold and spatial blocks validation.</source>
      <translation>En cuántos grupos se dividen los puntos al validar por k grupos o por bloques espaciales.</translation>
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
      <source>How far each estimate is likely to be from the true value, in the data's units.</source>
      <translation>Cuánto cabe esperar que cada estimación se aleje del valor verdadero, en las unidades de los datos.</translation>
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
      <source>Describes how values differ with distance. Leave it empty to have a model fitted, or type one such as "0.06 nugget + 0.6 spherical(900)" or, with anisotropy, "0.6 exponential(900, minor=360, azimuth=35)". Ranges are practical ranges, in the units of the points' CRS, or in metres for longitude and latitude.</source>
      <translation>Describe cómo difieren los valores según la distancia. Déjelo vacío para que el modelo se ajuste automáticamente, o escriba uno como «0.06 nugget + 0.6 spherical(900)» o, con anisotropía, «0.6 exponential(900, minor=360, azimuth=35)». Los alcances son alcances prácticos, en las unidades del SRC de los puntos, o en metros si el SRC es geográfico.</translation>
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
      <source>One HTML page that opens in any browser, without an internet connection.</source>
      <translation>Una página HTML que se abre en cualquier navegador, sin conexión a internet.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>The starting number for random choices. The same seed gives the same result again.</source>
      <translation>El número del que parten los sorteos aleatorios. Con la misma semilla se obtiene el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>How many processor cores to use; the result is the same with any number. Leave it empty to follow QGIS's options.</source>
      <translation>Cuántos núcleos del procesador se usan; el resultado es el mismo con cualquier número. Déjelo vacío para seguir las opciones de QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/declaring.py" />
      <source>The address of a Dask cluster that you trust, as in tcp://host:8786, to share the work among computers. Leave it empty to work on this computer.</source>
      <translation>La dirección de un clúster de Dask de su confianza, como tcp://host:8786, para repartir el cálculo entre varios equipos. Déjelo vacío para calcular en este equipo.</translation>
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
      <source>Uses the values of this raster's cells instead of a layer; leave the layer empty.</source>
      <translation>Usa los valores de las celdas de este ráster en lugar de una capa; deje vacía la capa.</translation>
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
      <translation>Campo con el nombre de cada punto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Number of classes</source>
      <translation>Número de clases</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Leave it empty to have it chosen from the data.</source>
      <translation>Déjelo vacío para que se elija según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Class width</source>
      <translation>Ancho de clase</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>The class limits are multiples of this width.</source>
      <translation>Los límites de clase son múltiplos de este ancho.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Separate the limits with semicolons or spaces. Each class includes its upper limit, and a class is added at either end if needed.</source>
      <translation>Separe los límites con punto y coma o espacios. Cada clase incluye su límite superior; si hace falta, se añaden clases en los extremos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>Quantiles</source>
      <translation>Cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/explore.py" />
      <source>The quantiles to compute, as probabilities from 0 to 1. For the 5th and 95th percentiles, type: 0.05; 0.95</source>
      <translation>Los cuantiles que se calculan, como probabilidades de 0 a 1. Para los percentiles 5 y 95, escriba: 0.05; 0.95</translation>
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
      <source>The column's name, or its number counting from 1. Leave it empty to have the column recognised by its name, in English or Spanish.</source>
      <translation>El nombre de la columna, o su número contando desde 1. Déjelo vacío para que la columna se reconozca por su nombre, en inglés o en español.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>The file's format is recognised from its content.</source>
      <translation>El formato del archivo se reconoce por su contenido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Leave it empty to use the CRS stated in the file, if there is one.</source>
      <translation>Déjelo vacío para usar el SRC que indique el archivo, si indica alguno.</translation>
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
      <source>The name or number of the column of heights. Leave it empty to use a column named "z", if there is one.</source>
      <translation>El nombre o el número de la columna de cotas. Déjelo vacío para usar la columna llamada «z», si la hay.</translation>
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
      <source>The name of the sheet or variable, or the sheet's number counting from 1. Leave it empty to use the one that holds the coordinates.</source>
      <translation>El nombre de la hoja o de la variable, o el número de la hoja contando desde 1. Déjelo vacío para usar la que contiene las coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>The character that separates the columns of a text file.</source>
      <translation>El carácter que separa las columnas de un archivo de texto.</translation>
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
      <source>Decides how to read numbers such as 1,234, where the comma could mark decimals or thousands.</source>
      <translation>Determina cómo se leen números como 1,234, donde la coma puede separar decimales o miles.</translation>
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
      <source>The character set of the file, such as windows-1250 or cp850. Leave it empty to try Unicode and then Windows-1252.</source>
      <translation>El juego de caracteres del archivo, como windows-1250 o cp850. Déjelo vacío para probar Unicode y después Windows-1252.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>Lines to skip</source>
      <translation>Líneas iniciales que se omiten</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>How many lines to ignore at the top of the file. Titles and notes are usually skipped automatically.</source>
      <translation>Cuántas líneas se ignoran al principio del archivo. Los títulos y las notas suelen omitirse automáticamente.</translation>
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
      <source>The number written in a GEO-EAS file where a value is missing. Leave it empty to use -999, or a lower number if the data go that low.</source>
      <translation>El número que se escribe en un archivo GEO-EAS donde falta un valor. Déjelo vacío para usar -999, o un número menor si los datos llegan tan abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>A plain text file in UTF-8. The numbers are not rounded.</source>
      <translation>Un archivo de texto sin formato en UTF-8. Los números no se redondean.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/files.py" />
      <source>No output file was chosen; choose where to save the export.</source>
      <translation>No se eligió un archivo de salida; indique dónde guardar la exportación.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The model's anisotropy was ignored, because the points cover so much of the globe that an azimuth is not the same direction everywhere.</source>
      <translation>No se usó la anisotropía del modelo: los puntos abarcan una parte tan grande del globo que un azimut no indica la misma dirección en todas partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Helps with skewed data, such as concentrations. The variogram model and any known mean then refer to the transformed values, but the map and its standard error stay in the data's units.</source>
      <translation>Ayuda con datos de distribución asimétrica, como las concentraciones. El modelo de variograma y la media conocida se refieren entonces a los valores transformados, pero el mapa y su error estándar siguen en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Rasters that are related to the values, such as elevation, in any CRS and resolution. Only the first band is read.</source>
      <translation>Rásteres relacionados con los valores, como la elevación, en cualquier SRC y resolución. Solo se lee la primera banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Covariates (external drift)</source>
      <translation>Covariables (deriva externa)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Leave it empty to have a model fitted. In your own model, each coefficient is a matrix of direct and cross terms, with the mapped variable first, as in "[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, 0.48] spherical(900)".</source>
      <translation>Déjelo vacío para que el modelo se ajuste automáticamente. Si escribe el suyo, cada coeficiente es una matriz de términos directos y cruzados, con la variable que se interpola en primer lugar, como en «[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, 0.48] spherical(900)».</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Known means</source>
      <translation>Medias conocidas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The mean of the mapped variable, then that of each secondary variable, separated by semicolons. Leave it empty to use the means of the points.</source>
      <translation>La media de la variable que se interpola y luego la de cada variable secundaria, separadas por punto y coma. Déjelo vacío para usar las medias de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Type of cokriging</source>
      <translation>Tipo de cokriging</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Ordinary cokriging does not need the variables' means. Simple cokriging takes the means as known. Standardized cokriging uses only the differences between the means, and gives the secondary variables more weight than ordinary cokriging does.</source>
      <translation>El cokriging ordinario no necesita las medias de las variables. El simple las da por conocidas. El estandarizado solo usa las diferencias entre las medias, y da a las variables secundarias más peso que el ordinario.</translation>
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
      <source>The correlations of the mapped variable with each raster, separated by semicolons. Leave it empty to have them computed at the points.</source>
      <translation>Las correlaciones de la variable que se interpola con cada ráster, separadas por punto y coma. Déjelo vacío para que se calculen en los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Take each raster's mean and variance from all its cells</source>
      <translation>Calcular la media y la varianza de cada ráster con todas sus celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>For collocated cokriging. If unticked, the mean and variance come only from the raster's values at the points.</source>
      <translation>Para el cokriging colocalizado. Si no se marca, la media y la varianza se calculan solo con los valores del ráster en los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The overall level or slope around which the values vary. An unknown constant suits most data.</source>
      <translation>El nivel o la pendiente general en torno a los cuales varían los valores. Una constante desconocida sirve para la mayoría de los datos.</translation>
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
      <source>The mean for simple kriging. Leave it empty to use the declustered mean of the points, in which clustered points count less.</source>
      <translation>La media para el kriging simple. Déjelo vacío para usar la media desagrupada de los puntos, en la que los puntos agrupados pesan menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Estimate the mean over each cell (block kriging)</source>
      <translation>Estimar la media de cada celda (kriging de bloques)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The mean of a cell varies less than the value at its centre, so the map is smoother and has a smaller standard error.</source>
      <translation>La media de una celda varía menos que el valor de su centro, así que el mapa es más suave y tiene un error estándar menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Block size</source>
      <translation>Tamaño de bloque</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Estimates the mean of a square of this width around each cell or target point, instead of the value at its centre. The width is in the same units as the variogram's ranges.</source>
      <translation>Estima la media de un cuadrado de este lado en torno a cada celda o punto objetivo, en lugar del valor de su centro. El lado va en las mismas unidades que los alcances del variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Measurement error</source>
      <translation>Error de medición</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The standard deviation of the measurement error, in the data's units. The map smooths out that error, so it need not pass through the points.</source>
      <translation>La desviación estándar del error de medición, en las unidades de los datos. El mapa filtra ese error, así que ya no tiene por qué pasar por los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Field with each point's measurement error</source>
      <translation>Campo con el error de medición de cada punto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The standard deviation of each point's error. A point with none takes the "Measurement error" above, or is left out if that is empty too.</source>
      <translation>La desviación estándar del error de cada punto. Un punto que no la tenga toma el «Error de medición» de arriba, o se excluye si este también está vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Allowance for the model's uncertainty</source>
      <translation>Margen por la incertidumbre del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Enlarges the standard error, because a variogram fitted to few points is uncertain. Type a factor and an extra error, as in 1.2; 0.05. Leave it empty to have both worked out for a model fitted to 100 points or fewer; other models then get no allowance.</source>
      <translation>Aumenta el error estándar, porque un variograma ajustado con pocos puntos es incierto. Escriba un factor y un error adicional, como en 1.2; 0.05. Déjelo vacío para que ambos se calculen cuando el modelo se ajusta con 100 puntos o menos; los demás modelos quedan entonces sin margen.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>The standard errors allow for the uncertainty of the fitted model. To get the same errors when you type that model, set "{label}" to {allowance}.</source>
      <translation>Los errores estándar tienen en cuenta la incertidumbre del modelo ajustado. Para obtener los mismos errores al escribir ese modelo, ponga {allowance} en «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>Spread out the normal scores of many zeros</source>
      <translation>Repartir las puntuaciones normales de muchos ceros</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kriging.py" />
      <source>For the normal scores transform, when a tenth or more of the points share the lowest or the highest value. If unticked, those points all get the same score, which biases the map's mean.</source>
      <translation>Para la transformación a puntuaciones normales, cuando al menos la décima parte de los puntos comparte el valor más bajo o el más alto. Si no se marca, todos esos puntos reciben la misma puntuación, lo que sesga la media del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Rasters that may be related to the values, such as elevation, in any CRS. They are used only if they improve the map.</source>
      <translation>Rásteres que pueden estar relacionados con los valores, como la elevación, en cualquier SRC. Solo se usan si mejoran el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Covariates</source>
      <translation>Covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Class covariates</source>
      <translation>Covariables categóricas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>If unticked, only the first band of each covariate is read.</source>
      <translation>Si no se marca, solo se lee la primera banda de cada covariable.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>Use every band of the covariates</source>
      <translation>Usar todas las bandas de las covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>For class covariates that are polygons: the name of the field with the classes, or several names separated by semicolons. Leave it empty if the layer has only one field.</source>
      <translation>Para covariables categóricas de polígonos: el nombre del campo con las clases, o varios nombres separados por punto y coma. Déjelo vacío si la capa tiene un solo campo.</translation>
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
      <translation>Clasificación de métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/methods.py" />
      <source>One row for each method, with its errors and how long it took.</source>
      <translation>Una fila por método, con sus errores y el tiempo que tardó.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Faults or shorelines, as lines or polygons in any CRS. A point has no influence across them.</source>
      <translation>Fallas o líneas de costa, como líneas o polígonos en cualquier SRC. Un punto no influye al otro lado de ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Polygons of the water or of the land, or faults as lines, in any CRS. A point's influence goes around them. The side with most of the points is taken to be the water.</source>
      <translation>Polígonos del agua o de la tierra, o fallas como líneas, en cualquier SRC. La influencia de un punto los rodea. Se toma como agua el lado donde está la mayoría de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Maximum points in each estimate</source>
      <translation>Máximo de puntos en cada estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>How many of the nearest points each estimate uses; 0 means all of them. Leave it empty to get a number that suits the survey; kriging then usually uses all the points.</source>
      <translation>Cuántos de los puntos más cercanos usa cada estimación; 0 significa todos. Déjelo vacío para que se elija un número adecuado al muestreo; el kriging suele usar entonces todos los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Minimum points in each estimate</source>
      <translation>Mínimo de puntos en cada estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>A cell gets no value if the search finds fewer points than this around it.</source>
      <translation>Una celda queda sin valor si la búsqueda encuentra a su alrededor menos puntos que este número.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search sectors</source>
      <translation>Sectores de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Splits the search around each cell into sectors that supply equal numbers of points, so that no cluster dominates. Type 4 for quadrants, or 8 for octants.</source>
      <translation>Divide la vecindad de cada celda en sectores que aportan el mismo número de puntos, para que no domine ningún grupo de puntos. Escriba 4 para cuadrantes u 8 para octantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Maximum empty sectors</source>
      <translation>Máximo de sectores vacíos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>A cell gets no value if more than this number of its sectors hold no point. Leave it empty for no limit.</source>
      <translation>Una celda queda sin valor si tiene más sectores sin puntos que este número. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Grow the radius until the search is full</source>
      <translation>Ampliar el radio hasta reunir puntos suficientes</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The search starts at the search radius and widens until it has enough points. If a sector has too few, the other sectors make up the total.</source>
      <translation>La búsqueda parte del radio de búsqueda y se amplía hasta reunir puntos suficientes. Si a un sector le faltan puntos, los demás completan el total.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Rank points by</source>
      <translation>Ordenar los puntos por</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>When the search finds too many points, it keeps either the nearest or the most alike according to the variogram. A variogram is fitted for this if the method has none.</source>
      <translation>Si la búsqueda encuentra demasiados puntos, conserva los más cercanos o los más parecidos según el variograma. Si el método no usa variograma, se ajusta uno para este fin.</translation>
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
      <source>Only points within this distance of a cell are used. It is in the units of the points' CRS, or in metres for longitude and latitude. Leave it empty for no limit.</source>
      <translation>Solo se usan los puntos que están a esta distancia de la celda o más cerca. Va en las unidades del SRC de los puntos, o en metros si el SRC es geográfico. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The shorter radius of a search ellipse. Leave it empty to search in a circle, or in the shape of the variogram's anisotropy if it has any.</source>
      <translation>El radio más corto de una elipse de búsqueda. Déjelo vacío para buscar en un círculo, o con la forma de la anisotropía del variograma, si la tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The direction of the search ellipse's long axis, in degrees clockwise from north. The first sector starts there too.</source>
      <translation>La dirección del eje mayor de la elipse de búsqueda, en grados en sentido horario desde el norte. Ahí empieza también el primer sector.</translation>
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
      <source>How far the search reaches up and down, which makes the search an ellipsoid.</source>
      <translation>Hasta dónde llega la búsqueda hacia arriba y hacia abajo; la vecindad pasa a ser un elipsoide.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search dip</source>
      <translation>Inclinación de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The tilt of the search ellipsoid's long axis, in degrees above the horizontal.</source>
      <translation>La inclinación del eje mayor del elipsoide de búsqueda, en grados sobre la horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>Search roll</source>
      <translation>Giro de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/search.py" />
      <source>The rotation of the search ellipsoid about its long axis, in degrees.</source>
      <translation>El giro del elipsoide de búsqueda en torno a su eje mayor, en grados.</translation>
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
      <source>The limits to compare the values with, in the data's units. Separate them with semicolons or spaces, as in 200; 500.</source>
      <translation>Los límites con que se comparan los valores, en las unidades de los datos. Sepárelos con punto y coma o espacios, como en 200; 500.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The quantiles to map, as probabilities between 0 and 1. The 0.95 map shows the value that has a 95% chance of not being exceeded. Leave it empty to use 0.05; 0.5; 0.95.</source>
      <translation>Los cuantiles de los mapas, como probabilidades entre 0 y 1. El mapa de 0.95 muestra el valor que tiene un 95% de probabilidad de no ser superado. Déjelo vacío para usar 0.05; 0.5; 0.95.</translation>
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
      <source>Tick this if the numbers are codes for classes, such as soil types. A field of names is always treated as classes.</source>
      <translation>Márquelo si los números son códigos de clases, como tipos de suelo. Un campo de nombres siempre se trata como clases.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>One indicator model for all</source>
      <translation>Un solo modelo para todos los indicadores</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Fits one variogram, for the median or the commonest class, and uses it for every threshold or class. This is quicker, and more stable with few points.</source>
      <translation>Ajusta un solo variograma, el de la mediana o el de la clase más frecuente, y lo usa para todos los umbrales o clases. Es más rápido, y más estable con pocos puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Gives clustered points less weight in the histogram, so that densely sampled areas do not dominate it.</source>
      <translation>Da menos peso en el histograma a los puntos agrupados, para que no dominen las zonas más muestreadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Points in the same cell of this size share their weight. The size is in the units of the points' CRS, or in metres for longitude and latitude. Leave it empty to use the spacing of the points.</source>
      <translation>Los puntos que caen en una misma celda de este tamaño se reparten el peso. El tamaño va en las unidades del SRC de los puntos, o en metros si el SRC es geográfico. Déjelo vacío para usar la separación de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Lowest possible value</source>
      <translation>Valor mínimo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The histogram is extended down to this value. Leave it empty to end a little below the lowest measured value, without crossing 0.</source>
      <translation>El histograma se prolonga hacia abajo hasta este valor. Déjelo vacío para que termine algo por debajo del menor valor medido, sin cruzar el 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Highest possible value</source>
      <translation>Valor máximo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>The histogram is extended up to this value. Leave it empty to end a little above the highest measured value.</source>
      <translation>El histograma se prolonga hacia arriba hasta este valor. Déjelo vacío para que termine algo por encima del mayor valor medido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/uncertainty.py" />
      <source>Other points to estimate, such as planned wells. Also choose an output for "Estimates at the targets".</source>
      <translation>Otros puntos donde estimar, como pozos previstos. Elija también una salida para «Estimaciones en los objetivos».</translation>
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
      <source>Helps with skewed values. The model then describes the transformed values, so choose the same transform when you use it for kriging.</source>
      <translation>Ayuda con valores de distribución asimétrica. El modelo describe entonces los valores transformados, así que elija la misma transformación al usarlo en el kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Other fields, for cross variograms</source>
      <translation>Otros campos, para variogramas cruzados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>A cross variogram shows how two variables vary together with distance. It uses the points that have both values.</source>
      <translation>Un variograma cruzado muestra cómo varían juntas dos variables según la distancia. Usa los puntos que tienen ambos valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Trend to remove</source>
      <translation>Tendencia que se elimina</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Subtracts a regional slope (linear) or curved surface (quadratic) from the values first. Choose the same trend when you use the model for kriging.</source>
      <translation>Resta primero a los valores una pendiente regional (lineal) o una superficie curva (cuadrática). Elija la misma tendencia al usar el modelo en el kriging.</translation>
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
      <source>Uses the Cressie-Hawkins estimator, which is less sensitive to outliers.</source>
      <translation>Usa el estimador de Cressie y Hawkins, menos sensible a los valores atípicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>3D, with the points' Z</source>
      <translation>3D, con la Z de los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Heights must be in the same units as horizontal distances.</source>
      <translation>Las cotas deben estar en las mismas unidades que las distancias horizontales.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>3D, with heights from this field</source>
      <translation>3D, con las cotas de este campo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The heights are read from this field instead of the points' Z coordinates.</source>
      <translation>Las cotas se leen de este campo en lugar de la coordenada Z de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Raster, instead of points</source>
      <translation>Ráster, en lugar de puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>To use a raster, leave the point layer empty.</source>
      <translation>Para usar un ráster, deje vacía la capa de puntos.</translation>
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
      <source>The band numbers, separated by semicolons, as in 2; 3.</source>
      <translation>Los números de las bandas, separados por punto y coma, como en 2; 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>If there are more pairs of points than about this many million, a random sample of them is used, to save time. Type 0 to always use every pair.</source>
      <translation>Si los pares de puntos superan aproximadamente estos millones, se usa una muestra aleatoria de ellos para ahorrar tiempo. Escriba 0 para usar siempre todos los pares.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Maximum pairs, in millions</source>
      <translation>Máximo de pares, en millones</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Number of lags</source>
      <translation>Número de pasos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>For 3D: the angle above the horizontal of each azimuth, in degrees. To compare horizontal with vertical, leave the azimuths empty and type 0; 90.</source>
      <translation>Para 3D: el ángulo sobre la horizontal de cada azimut, en grados. Para comparar la horizontal con la vertical, deje vacíos los azimuts y escriba 0; 90.</translation>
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
      <source>The azimuths were read as one angle, {azimuth}°. If you meant several, separate them with semicolons.</source>
      <translation>Los azimuts se leyeron como un solo ángulo, {azimuth}°. Si son varios, sepárelos con punto y coma.</translation>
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
      <source>The kind of curve to fit to the variogram. Automatic tries the usual shapes and keeps the best fit.</source>
      <translation>El tipo de curva que se ajusta al variograma. «Automático» prueba las formas habituales y conserva la que mejor se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Starting model</source>
      <translation>Modelo inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>A model to start the fit from, such as "0.06 nugget + 0.6 spherical(900)". Its structures are used instead of the model shape above.</source>
      <translation>Un modelo del que parte el ajuste, como «0.06 nugget + 0.6 spherical(900)». Se usan sus estructuras en lugar de la forma del modelo elegida arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Fit the model</source>
      <translation>Ajustar el modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Untick to draw the starting model unchanged and see how well it fits.</source>
      <translation>Desmárquelo para dibujar el modelo inicial sin cambios y ver cómo se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Values to hold fixed</source>
      <translation>Valores que se mantienen fijos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The values of the starting model that the fit must not change, as in: nugget; range; azimuth. For the range of the second structure, not counting the nugget, type range_2.</source>
      <translation>Los valores del modelo inicial que el ajuste no debe cambiar, como en: nugget; range; azimuth. Para el alcance de la segunda estructura, sin contar el efecto pepita, escriba range_2.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Nested structures</source>
      <translation>Estructuras anidadas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>How many curves of the chosen shape are added together, each with its own range.</source>
      <translation>Cuántas curvas de la forma elegida se suman, cada una con su propio alcance.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>With a nugget</source>
      <translation>Con efecto pepita</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The nugget is the variation between points that are very close together. Untick to make the model start from 0.</source>
      <translation>El efecto pepita es la variación entre puntos muy próximos. Desmárquelo para que el modelo parta de 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>Lets the range differ with direction, which needs a variogram in several directions. Automatic keeps the starting model's anisotropy, or adds anisotropy if the data clearly show it.</source>
      <translation>Permite que el alcance cambie con la dirección, lo que requiere un variograma en varias direcciones. «Automático» conserva la anisotropía del modelo inicial, o la añade si los datos la muestran con claridad.</translation>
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
      <source>How much each lag counts in the fit. The first two choices favour short distances, which matter most for kriging.</source>
      <translation>Cuánto pesa cada paso en el ajuste. Las dos primeras opciones favorecen las distancias cortas, que son las que más importan en el kriging.</translation>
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
      <source>The starting model sets the structures, so the choices of shape, nested structures and nugget were ignored.</source>
      <translation>El modelo inicial define las estructuras, así que no se usaron las opciones de forma, estructuras anidadas y efecto pepita.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variography.py" />
      <source>The model's variables are, in order: {names}.</source>
      <translation>Las variables del modelo son, en orden: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Only for point layers. Leave it empty to use the Z coordinate of each point.</source>
      <translation>Solo para capas de puntos. Déjelo vacío para usar la coordenada Z de cada punto.</translation>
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
      <source>Leave it empty to start at the height of the lowest sample.</source>
      <translation>Déjelo vacío para empezar en la cota de la muestra más baja.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>Top of the grid</source>
      <translation>Techo de la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>The top is raised if needed to give a whole number of levels. Leave it empty to reach the highest sample.</source>
      <translation>El techo se eleva, si hace falta, para que el número de niveles sea entero. Déjelo vacío para llegar a la muestra más alta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/volume.py" />
      <source>The thickness of each level. Type one to get a 3D grid from points; drill cores always give a 3D grid.</source>
      <translation>El espesor de cada nivel. Indíquelo para obtener una malla 3D a partir de puntos; los testigos siempre dan una malla 3D.</translation>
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
      <source>The lines of "{name}" cannot be converted to the points' CRS; check the CRS of both layers.</source>
      <translation>Las líneas de «{name}» no se pueden transformar al SRC de los puntos; revise el SRC de ambas capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/barriers.py" />
      <source>Parts of the lines of "{name}" cannot be converted to the points' CRS, and were left out.</source>
      <translation>Algunas partes de las líneas de «{name}» no se pueden transformar al SRC de los puntos y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/blocks.py" />
      <source>The block size must be above 0; leave it empty to make each block the size of a cell.</source>
      <translation>El tamaño de bloque debe ser mayor que 0; déjelo vacío para que cada bloque mida lo mismo que una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/categories.py" />
      <source>A map of classes needs from 2 to {most} classes, and "{name}" has {count}; choose another field, or treat its values as measurements.</source>
      <translation>Un mapa de clases necesita de 2 a {most} clases, y «{name}» tiene {count}; elija otro campo o trate sus valores como mediciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/categories.py" />
      <source>The field's values are treated as classes: {classes}.</source>
      <translation>Los valores del campo se tratan como clases: {classes}.</translation>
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
      <source>{count} lies outside the raster "{name}" or on a nodata cell</source>
      <translation>{count} cae fuera del ráster «{name}» o en una celda sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/covariates.py" />
      <source>{count} lie outside the raster "{name}" or on nodata cells</source>
      <translation>{count} caen fuera del ráster «{name}» o en celdas sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The layer "{name}" holds polygons; in 3D, give points or drill cores.</source>
      <translation>La capa «{name}» contiene polígonos; en 3D, use puntos o testigos de sondaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The layer "{name}" has no heights; use points or lines with Z coordinates or, for points, set "{label}".</source>
      <translation>La capa «{name}» no tiene cotas; use puntos o líneas con coordenada Z o, si son puntos, indique «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The lines are taken as means along their length, so their values must come from a field; choose that field.</source>
      <translation>Las líneas se toman como medias a lo largo de su longitud, así que sus valores deben venir de un campo; elíjalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>In 3D the Z coordinate is the height, so the values must come from a field; choose that field.</source>
      <translation>En 3D la coordenada Z es la cota, así que los valores deben venir de un campo; elíjalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>To use samples that are boxes, give a point at the centre of each box and three fields with its sizes along x, y and z. No size may be negative.</source>
      <translation>Para usar muestras que son bloques, indique un punto en el centro de cada bloque y tres campos con sus tamaños en x, y, z. Ningún tamaño puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/drill_cores.py" />
      <source>The sizes of the boxes are read from "{x}" along x, "{y}" along y and "{z}" along z.</source>
      <translation>Los tamaños de los bloques se leen de «{x}» para x, de «{y}» para y, y de «{z}» para z.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/extent.py" />
      <source>The extent holds no cell; draw a larger one, or leave it empty.</source>
      <translation>La extensión no contiene ninguna celda; dibuje una mayor o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/extent.py" />
      <source>The extent is infinite or far too large; give the coordinates of its four sides, or leave it empty.</source>
      <translation>La extensión es infinita o demasiado grande; indique las coordenadas de sus cuatro lados o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/features.py" />
      <source>The layer has no field "{name}"; choose one of: {names}.</source>
      <translation>La capa no tiene el campo «{name}»; elija uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The file says that its CRS is {name}, but the CRS that you chose was used instead.</source>
      <translation>El archivo indica el SRC {name}, pero se usó el que usted eligió.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The file says that its CRS is {name}.</source>
      <translation>El archivo indica el SRC {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/file_crs.py" />
      <source>The file says that its CRS is "{name}", which QGIS does not know.</source>
      <translation>El archivo indica el SRC «{name}», que QGIS no reconoce.</translation>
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
      <source>The CRS has no standard code, so it was not recorded in the file.</source>
      <translation>El SRC no tiene un código estándar, así que no se guardó en el archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/ground_areas.py" />
      <source>The raster has no CRS, so areas are in its own units and the hectares are left empty.</source>
      <translation>El ráster no tiene SRC, así que las áreas están en sus propias unidades y las hectáreas quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/ground_areas.py" />
      <source>{crs} distorts areas here by about {share}. The hectares are corrected for this, but the field "area" is not.</source>
      <translation>{crs} deforma aquí las áreas en torno a un {share}. Las hectáreas están corregidas, pero el campo «area» no.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/groups.py" />
      <source>"{name}" is empty in every row; choose another field to group by.</source>
      <translation>«{name}» está vacío en todas las filas; elija otro campo para agrupar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/groups.py" />
      <source>{count} point has no value in "{name}", and was left out of every map.</source>
      <translation>{count} punto no tiene valor en «{name}» y se excluyó de todos los mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/groups.py" />
      <source>{count} points have no value in "{name}", and were left out of every map.</source>
      <translation>{count} puntos no tienen valor en «{name}» y se excluyeron de todos los mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines were taken as trenches or transects, each with the mean value along it. If that is wrong, set "{label}".</source>
      <translation>Las líneas se tomaron como zanjas o transectos, cada uno con el valor medio de su recorrido. Si no es así, cambie «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>The lines were taken as contours. If that is wrong, set "{label}".</source>
      <translation>Las líneas se tomaron como curvas de nivel. Si no es así, cambie «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>Both a field and a fixed value were given for the lines; clear one of them.</source>
      <translation>Se indicaron a la vez un campo y un valor fijo para las líneas; quite uno de los dos.</translation>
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
      <source>The lines were turned into {count} points, about {spacing} {unit} apart.</source>
      <translation>Las líneas se convirtieron en {count} puntos, separados unos {spacing} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>No line lies where all the covariates have values; check the covariates' extent and CRS.</source>
      <translation>Ninguna línea pasa por donde todas las covariables tienen valor; revise la extensión y el SRC de las covariables.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>{count} point along the lines has no value of a covariate, and was left out</source>
      <translation>Se excluyó {count} punto de las líneas por faltarle el valor de una covariable</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>{count} points along the lines have no value of a covariate, and were left out</source>
      <translation>Se excluyeron {count} puntos de las líneas por faltarles el valor de una covariable</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The mask leaves no cell to compute; check its CRS and the extent, or use smaller cells.</source>
      <translation>La máscara no deja ninguna celda que calcular; revise su SRC y la extensión, o use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>All the points lie outside the map; check the extent and its CRS.</source>
      <translation>Todos los puntos quedan fuera del mapa; revise la extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>There are no points to take the heights from; give both the bottom and the top of the 3D grid.</source>
      <translation>No hay puntos de los que tomar las cotas; indique la base y el techo de la malla 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>Levels: {count}, each {thickness} thick, from height {bottom} upward.</source>
      <translation>Niveles: {count}, de {thickness} de espesor, desde la cota {bottom} hacia arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>All the points lie above or below the grid; check its bottom and top, which are heights, not depths.</source>
      <translation>Todos los puntos quedan por encima o por debajo de la malla; revise su base y su techo, que son cotas, no profundidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>Grid: {columns} x {rows} cells of {size}.</source>
      <translation>Malla: {columns} x {rows} celdas de {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The cell size is in degrees here, so one cell covers the whole map; for {size} m, use "{label}".</source>
      <translation>Aquí el tamaño de celda va en grados, así que una sola celda cubre todo el mapa; para {size} m, use «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/map_grid.py" />
      <source>The cell size is in degrees here, so {count} cells cover the whole map; for {size} m, use "{label}".</source>
      <translation>Aquí el tamaño de celda va en grados, así que {count} celdas cubren todo el mapa; para {size} m, use «{label}».</translation>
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
      <source>At {count} place, several points with different values of "{name}" were averaged; they differ by {largest}.</source>
      <translation>En {count} ubicación se promediaron varios puntos con distinto valor de «{name}»; difieren en {largest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>At {count} places, several points with different values of "{name}" were averaged; they typically differ by {typical}, and at most by {largest}.</source>
      <translation>En {count} ubicaciones se promediaron varios puntos con distinto valor de «{name}»; suelen diferir en {typical}, y como máximo en {largest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>These points lie at different heights; filter the layer to one height, or use Kriging in 3D.</source>
      <translation>Estos puntos están a distintas cotas; filtre la capa por una sola cota, o use Kriging en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>These points differ in the field "{field}"; filter the layer to one of its values, or make a map for each value with Series of maps.</source>
      <translation>Estos puntos se distinguen por el campo «{field}»; filtre la capa por uno de sus valores, o haga un mapa por valor con Serie de mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/merged_points.py" />
      <source>Check these points, or choose another way to merge points at the same place.</source>
      <translation>Revise estos puntos, o elija otra forma de fusionar los puntos de una misma ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>The non-detects of "{name}" were left out, so the results will tend to be too high.</source>
      <translation>Se excluyeron los valores no detectados de «{name}», así que los resultados tenderán a ser demasiado altos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>"{name}" has {below} values below a detection limit and {above} above an upper limit. Treatment: {treatment}.</source>
      <translation>«{name}» tiene {below} valores por debajo de un límite de detección y {above} por encima de un límite superior. Tratamiento: {treatment}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>"{name}" has non-detects such as "{text}", but no detection limit; type the limit in "{label}", or set "{other}" to leave them out.</source>
      <translation>«{name}» tiene valores no detectados, como «{text}», pero ningún límite de detección; escriba el límite en «{label}», o elija omitirlos en «{other}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>{count} non-detect in "{name}" states no detection limit ("{text}"), so the lowest limit in the data, {limit}, was used.</source>
      <translation>{count} valor no detectado de «{name}» no indica su límite de detección («{text}»), así que se usó el límite más bajo de los datos, {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>{count} non-detects in "{name}" state no detection limit ("{text}"), so the lowest limit in the data, {limit}, was used.</source>
      <translation>{count} valores no detectados de «{name}» no indican su límite de detección («{text}»), así que se usó el límite más bajo de los datos, {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>The field "{name}" holds yes and no, but its name does not say which marks a non-detect. Rename it "censored" if yes does, or "detected" if no does, or mark the non-detects with "&lt;".</source>
      <translation>El campo «{name}» contiene sí y no, pero su nombre no aclara cuál marca un valor no detectado. Llámelo «censurado» si es el sí, o «detectado» si es el no, o marque esos valores con «&lt;».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/non_detects.py" />
      <source>The field "{name}" marks no value as a non-detect; use a flag such as "&lt;", "U" or "ND".</source>
      <translation>El campo «{name}» no marca ningún valor como no detectado; use una marca como «&lt;», «U» o «ND».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/outlines.py" />
      <source>The outline that starts on line {line} needs at least 3 vertices.</source>
      <translation>El contorno que empieza en la línea {line} necesita al menos 3 vértices.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/outlines.py" />
      <source>The outline that starts on line {line} crosses itself or has no area; list its vertices in order around it, and end each ring by repeating its first vertex.</source>
      <translation>El contorno que empieza en la línea {line} se cruza consigo mismo o no tiene área; escriba sus vértices en el orden en que se recorre y termine cada anillo repitiendo su primer vértice.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/places.py" />
      <source>The points lie above one another, at heights from {lowest} to {highest}, but this tool ignored their heights. Filter the layer to one depth, or use a 3D tool such as Kriging in 3D.</source>
      <translation>Los puntos están unos sobre otros, a cotas de {lowest} a {highest}, pero esta herramienta ignoró las cotas. Filtre la capa por una sola profundidad, o use una herramienta 3D, como Kriging en 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/places.py" />
      <source>The points have heights, from {lowest} to {highest}, which were not used.</source>
      <translation>Los puntos tienen cotas, de {lowest} a {highest}, que no se usaron.</translation>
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
      <translation>No se puede transformar de {source} a {destination}; revise el SRC de las capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/projection.py" />
      <source>The area to map cannot be converted to the output CRS; choose another CRS.</source>
      <translation>El área del mapa no se puede transformar al SRC de salida; elija otro SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasters.py" />
      <source>The raster "{name}" is not a file; export it as a GeoTIFF first.</source>
      <translation>El ráster «{name}» no es un archivo; expórtelo antes como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasters.py" />
      <source>"{name}" is a 3D grid, but this tool works in 2D and treats its {count} levels as ordinary bands, starting with {first}. To use one level, extract it with Slice a 3D grid.</source>
      <translation>«{name}» es una malla 3D, pero esta herramienta trabaja en 2D y trata sus {count} niveles como bandas normales, empezando por {first}. Para usar un solo nivel, extráigalo con Cortar una malla 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/row_numbers.py" />
      <source>The layer has a filter, so the remaining rows are treated as consecutive. To keep the hidden rows as gaps in the series, remove the filter and select the rows that you want instead.</source>
      <translation>La capa tiene un filtro, así que las filas restantes se tratan como consecutivas. Para que las filas ocultas cuenten como huecos en la serie, quite el filtro y seleccione las filas que desee.</translation>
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
      <source>The line does not cross the 3D grid; check its position and its CRS.</source>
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
      <source>The layer has no CRS, so its coordinates are treated as x and y on a flat map. If they are degrees, set the layer's CRS.</source>
      <translation>La capa no tiene SRC, así que sus coordenadas se tratan como planas. Si son grados, asigne un SRC a la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The points are in longitude and latitude; distances are measured in metres.</source>
      <translation>Los puntos están en longitud y latitud; las distancias se miden en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The points span much of the globe, so distances are measured in metres along straight lines through the Earth, and all directions are treated alike (no anisotropy).</source>
      <translation>Los puntos abarcan gran parte del globo, así que las distancias se miden en metros, en línea recta a través de la Tierra, y todas las direcciones se tratan por igual (sin anisotropía).</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The points span much of the globe, and this method works on a flat map, so distances are distorted by over 1%. Kriging avoids this distortion.</source>
      <translation>Los puntos abarcan gran parte del globo y este método trabaja en un plano, así que las distancias se deforman más de un 1%. El kriging evita esta deformación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>{crs} distorts distances here by up to {share}, including variogram ranges and search radii; for true distances, reproject the points to a local CRS, such as UTM.</source>
      <translation>{crs} deforma aquí las distancias hasta un {share}, incluidos los alcances del variograma y los radios de búsqueda; para obtener distancias reales, reproyecte los puntos a un SRC local, como UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/space.py" />
      <source>The coordinates, such as ({place}), look like longitude and latitude, but the layer's CRS, {crs}, is in {unit}. If they are degrees, give the layer a geographic CRS, such as EPSG:4326.</source>
      <translation>Las coordenadas, como ({place}), parecen longitud y latitud, pero el SRC de la capa, {crs}, está en {unit}. Si son grados, asigne a la capa un SRC geográfico, como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/stack.py" />
      <source>No raster is chosen; choose at least one.</source>
      <translation>No se eligió ningún ráster; elija al menos uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/stack.py" />
      <source>"{name}" is on a different grid, so its values were taken at the centres of the cells of "{first}".</source>
      <translation>«{name}» tiene otra malla, así que sus valores se tomaron en los centros de las celdas de «{first}».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/stack.py" />
      <source>The raster's CRS is in degrees, but its coordinates are too large for that; set its true CRS.</source>
      <translation>El SRC del ráster está en grados, pero sus coordenadas son demasiado grandes para serlo; asígnele su verdadero SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/study_area.py" />
      <source>Choose a layer of points. To simulate without points, give an extent, a mask or a raster whose grid to copy.</source>
      <translation>Elija una capa de puntos. Para simular sin puntos, indique una extensión, una máscara o un ráster del que copiar la malla.</translation>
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
      <source>"{name}" seems to hold directions, where {last} is next to 0 and ordinary averages go wrong. If it does, map it with an interpolation tool and set "Cycle of angles" to {cycle}.</source>
      <translation>«{name}» parece contener direcciones, en las que {last} está junto a 0 y los promedios normales fallan. Si es así, use una herramienta de interpolación y ponga {cycle} en «Ciclo de los ángulos».</translation>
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
      <source>In the secondary variable "{name}", {reasons}</source>
      <translation>En la variable secundaria «{name}», {reasons}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey.py" />
      <source>"{name}" has too few points or does not vary, so it cannot improve the map; leave it out.</source>
      <translation>«{name}» tiene muy pocos puntos o no varía, así que no puede mejorar el mapa; excluya esa variable.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/survey_covariates.py" />
      <source>"{name}" seems to hold class codes, but is being used as a quantity. If it is a map of soils or land uses, choose it under "{label}" instead.</source>
      <translation>«{name}» parece contener códigos de clases, pero se está usando como variable cuantitativa. Si es un mapa de suelos o de usos del suelo, elíjalo en «{label}».</translation>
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
      <source>"{name}" cannot be used as classes, which must be at most {most} different names or whole numbers. If it holds a quantity, use it as an ordinary covariate.</source>
      <translation>«{name}» no se puede usar como clases, que deben ser como máximo {most} nombres o números enteros distintos. Si es una variable cuantitativa, úsela como covariable normal.</translation>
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
      <source>A class with fewer than {count} points has an uncertain mean, so that mean is pulled toward those of the other classes.</source>
      <translation>La media de una clase con menos de {count} puntos es incierta, así que se aproxima a la de las demás clases.</translation>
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
      <source>In "{label}", type the name of the field that holds the classes. The fields of "{name}" are: {fields}.</source>
      <translation>Escriba en «{label}» el nombre del campo que contiene las clases. Los campos de «{name}» son: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/targets.py" />
      <source>Estimates at the targets need a layer of targets; choose one, or skip that output.</source>
      <translation>Las estimaciones en los objetivos necesitan una capa de objetivos; elija una u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/targets.py" />
      <source>The targets were not used, because the output "{label}" is skipped; choose where to save it.</source>
      <translation>No se usaron los objetivos porque se omitió la salida «{label}»; elija dónde guardarla.</translation>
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
      <source>{count} has the code for a missing value in "{name}"</source>
      <translation>{count} tiene el código de «sin dato» en «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/values.py" />
      <source>{count} have the code for a missing value in "{name}"</source>
      <translation>{count} tienen el código de «sin dato» en «{name}»</translation>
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
      <source>No field is chosen, and the points' Z coordinate is 0 everywhere; choose the field that holds the values.</source>
      <translation>No se eligió ningún campo y la coordenada Z es 0 en todos los puntos; elija el campo que contiene los valores.</translation>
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
      <source>{count} feature has no geometry, and is left out of the results that need a location.</source>
      <translation>{count} objeto espacial no tiene geometría y se excluye de los resultados que requieren una ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>{count} features have no geometry, and are left out of the results that need a location.</source>
      <translation>{count} objetos espaciales no tienen geometría y se excluyen de los resultados que requieren una ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variables.py" />
      <source>Each line, polygon or multipoint is treated as one point, at its centroid.</source>
      <translation>Cada línea, polígono o multipunto se trata como un solo punto, situado en su centroide.</translation>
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
      <source>A variogram needs values of "{name}" at two places or more; check the layer.</source>
      <translation>Un variograma necesita valores de «{name}» en dos ubicaciones o más; revise la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>Choose either a layer of points or a raster.</source>
      <translation>Elija una capa de puntos o bien un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>The settings for a raster, for 3D points and for a series along a line cannot be combined; use only one of the three.</source>
      <translation>Las opciones de ráster, de puntos en 3D y de serie a lo largo de una línea no se pueden combinar; use solo una de las tres.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>To use "{label}", also set "{other}".</source>
      <translation>Para usar «{label}», indique también «{other}».</translation>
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
      <source>The table has no geometry, so its rows were read as an evenly spaced series, and distances are counted in rows.</source>
      <translation>La tabla no tiene geometría, así que sus filas se leyeron como una serie equiespaciada y las distancias se cuentan en filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>The raster has {cells} cells, and there is memory for only {most}; clip it to a smaller area first.</source>
      <translation>El ráster tiene {cells} celdas y solo hay memoria para {most}; recórtelo antes a un área menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/variogram_data.py" />
      <source>The raster is in degrees, so the width of its cells on the ground varies by up to {share}. The width at its centre was used; reproject the raster for true distances.</source>
      <translation>El ráster está en grados, así que el ancho de sus celdas sobre el terreno varía hasta un {share}. Se usó el ancho en su centro; reproyecte el ráster para obtener distancias reales.</translation>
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
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Map sheet</source>
      <translation>Hoja de mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>map sheet, print, layout, PDF, PNG, legend, scale bar, north arrow, export, atlas</source>
      <translation>hoja de mapa, plano, lámina, imprimir, composición, PDF, PNG, leyenda, barra de escala, flecha del norte, exportar, atlas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Puts a map on a page that is ready to print or send, as a PDF or PNG file.</source>
      <translation>Coloca un mapa en una página lista para imprimir o enviar, en un archivo PDF o PNG.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>The page has a title, a legend, a scale bar, a north arrow, a small map of the standard error, and a line that says how the map was made and how far off it typically is. A series gets a page for each of its maps.</source>
      <translation>La página lleva título, leyenda, barra de escala, flecha del norte, un mapa pequeño del error estándar y una línea que dice cómo se hizo el mapa y cuál es su error habitual. En una serie, cada mapa ocupa una página.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>To change anything on the page, open it from Project &gt; Layouts, and export it again from there.</source>
      <translation>Para cambiar algo en la página, ábrala desde Proyecto &gt; Composiciones y expórtela de nuevo desde allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>PDF files</source>
      <translation>Archivos PDF</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>PNG files</source>
      <translation>Archivos PNG</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>The raster to show. It keeps the colours that it has on the screen.</source>
      <translation>El ráster que se va a mostrar. Conserva los colores que tiene en la pantalla.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Leave it empty to show the points that the map was made from, if their layer is ticked.</source>
      <translation>Déjelo vacío para mostrar los puntos con los que se hizo el mapa, si su capa está marcada.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Leave it empty to use the name of the mapped field.</source>
      <translation>Déjelo vacío para usar el nombre del campo representado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>The units of the values, such as mg/kg. A field name such as "Zn (mg/kg)" gives them by itself.</source>
      <translation>Las unidades de los valores, como mg/kg. Si el campo tiene un nombre como «Zn (mg/kg)», se toman de ahí.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Leave it empty to use the one that was made with the map.</source>
      <translation>Déjelo vacío para usar el que se creó junto con el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>The page is turned to suit the shape of the map.</source>
      <translation>La página se orienta según la forma del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>US Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>A3</source>
      <translation>A3</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>A PDF file holds all the pages. PNG makes a file for each page.</source>
      <translation>Un archivo PDF contiene todas las páginas. Con PNG se crea un archivo por página.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Name of the print layout</source>
      <translation>Nombre de la composición de impresión</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet.py" />
      <source>Pages</source>
      <translation>Páginas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layers.py" />
      <source>The map and the standard error have different numbers of bands; choose two of the same run.</source>
      <translation>El mapa y el error estándar tienen distinto número de bandas; elija los dos de una misma ejecución.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layers.py" />
      <source>No standard error was found for this map, so the sheet shows none.</source>
      <translation>No se encontró el error estándar de este mapa, así que la hoja no lo muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layers.py" />
      <source>The sheet shows no points. To show some, choose them under "{label}".</source>
      <translation>La hoja no muestra puntos. Para mostrarlos, elíjalos en «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>title</source>
      <translation>título</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>subtitle</source>
      <translation>subtítulo</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>map</source>
      <translation>mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>Data: {layer}</source>
      <translation>Datos: {layer}</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>legend</source>
      <translation>leyenda</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>standard error legend</source>
      <translation>leyenda del error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>method</source>
      <translation>método</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>Coordinates: {crs}.</source>
      <translation>Coordenadas: {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>credit</source>
      <translation>créditos</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>Made with Variogrid.</source>
      <translation>Hecho con Variogrid.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>north arrow</source>
      <translation>flecha del norte</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_layout.py" />
      <source>scale bar</source>
      <translation>barra de escala</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>Cannot tell the format of "{name}"; end its name in one of: {endings}.</source>
      <translation>No se reconoce el formato de «{name}»; use una de estas extensiones: {endings}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>"{name}" would need {count} pages, and a sheet has at most {most}; choose a raster with fewer bands.</source>
      <translation>«{name}» necesitaría {count} páginas, y el límite es {most}; elija un ráster con menos bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>This layer is one map of several. For a page for each, choose the layer that ends in "all bands".</source>
      <translation>Esta capa es uno de varios mapas. Para obtener una página por mapa, elija la capa que termina en «todas las bandas».</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>{name} (map sheet)</source>
      <translation>{name} (hoja de mapa)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>There is no project to hold the layout and no file to export it to, so nothing was kept.</source>
      <translation>No hay un proyecto donde guardar la composición ni un archivo al que exportarla, así que no se guardó nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>To edit the sheet, open "{name}" from Project &gt; Layouts.</source>
      <translation>Para editar la hoja, abra «{name}» desde Proyecto &gt; Composiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>This map cannot be drawn at one true scale, so the sheet has no scale bar.</source>
      <translation>Este mapa no se puede dibujar con una sola escala exacta, así que la hoja no lleva barra de escala.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>The second page is in "{name}", and so on.</source>
      <translation>La segunda página está en «{name}», y así sucesivamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_run.py" />
      <source>QGIS could not export the layout</source>
      <translation>QGIS no pudo exportar la composición</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>These maps are of different fields; each whose name has no units was given "{units}".</source>
      <translation>Estos mapas son de campos distintos; se asignó «{units}» a cada campo cuyo nombre no indica unidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>Probability that {name} {limit}</source>
      <translation>Probabilidad de que {name} {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>Method: {tool}, from {count} points.</source>
      <translation>Método: {tool}, con {count} puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>Method: {tool}.</source>
      <translation>Método: {tool}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>In cross-validation, its Brier score was {score}, against {baseline} without the map; 0 is perfect.</source>
      <translation>En la validación cruzada, su puntuación de Brier fue {score}, frente a {baseline} sin el mapa; 0 es perfecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>In cross-validation, the typical error (RMSE) was {error}.</source>
      <translation>En la validación cruzada, el error habitual (RMSE) fue de {error}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>No validation error is recorded for this map.</source>
      <translation>Este mapa no tiene registrado un error de validación.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>The map was then processed with "{tool}".</source>
      <translation>Después, el mapa se procesó con «{tool}».</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>This map adds little over using the mean of the points everywhere: do not rely on its pattern.</source>
      <translation>Este mapa es apenas mejor que usar en todas partes la media de los puntos: no confíe en su patrón.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/mapsheet_texts.py" />
      <source>The data may have been misread; see the warnings in the report.</source>
      <translation>Es posible que los datos se hayan leído mal; vea las advertencias del informe.</translation>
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
      <source>Extracts part of a 3D grid: a map at one height, a smaller block, or a vertical section along a line.</source>
      <translation>Extrae una parte de una malla 3D: un mapa a una cota, un bloque más pequeño o una sección vertical a lo largo de una línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A section is a raster with no CRS: x is the distance along the line and y is the height. The report draws it with its axes.</source>
      <translation>Una sección es un ráster sin SRC: x es la distancia a lo largo de la línea e y es la cota. El informe la dibuja con sus ejes.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Limits the heights of a sub-block or a section. Leave it empty for no limit.</source>
      <translation>Limita las cotas de un subbloque o de una sección. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>The distance between the section's columns, in the units of the grid's CRS, or in metres if that is in degrees. Leave it empty to use about one cell's width.</source>
      <translation>La distancia entre las columnas de la sección, en las unidades del SRC de la malla, o en metros si está en grados. Déjelo vacío para usar aproximadamente el ancho de una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>3D grid</source>
      <translation>Malla 3D</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A raster with a band for each level, named by its height, as in "z=12.5".</source>
      <translation>Un ráster con una banda por nivel, cuyo nombre es su cota, como en «z=12.5».</translation>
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
      <source>Leave it empty to take the middle level.</source>
      <translation>Déjelo vacío para extraer el nivel central.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Line of the section</source>
      <translation>Línea de la sección</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A layer with the one line that the section follows, straight or bent.</source>
      <translation>Una capa con una sola línea, recta o quebrada, por la que pasa la sección.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>A level or a sub-block keeps only the cells whose centres are inside this extent. Leave it empty to keep all the cells.</source>
      <translation>Un nivel o un subbloque conserva solo las celdas cuyo centro queda dentro de esta extensión. Déjelo vacío para conservarlas todas.</translation>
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
      <source>If the raster holds a 3D grid for each realisation or threshold, give the number of the one to slice. Leave it empty to use the first.</source>
      <translation>Si el ráster contiene una malla 3D por realización o umbral, indique el número de la que desea cortar. Déjelo vacío para usar la primera.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>Values between cell centres</source>
      <translation>Valores entre centros de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/slice.py" />
      <source>The nearest cell keeps the grid's own values. Linear gives a smoother level or section.</source>
      <translation>«Celda más cercana» conserva los valores de la malla. «Lineal» suaviza el nivel o la sección.</translation>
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
      <source>"{label}" was ignored, because it does not apply to your choice in "{choice}".</source>
      <translation>Se ignoró «{label}», porque no se aplica a lo elegido en «{choice}».</translation>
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
      <source>Smooths a noisy raster with a moving window, or refines a coarse raster to smaller cells.</source>
      <translation>Suaviza un ráster con ruido mediante una ventana móvil, o refina un ráster de baja resolución con celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>The Gaussian filter suits most maps. The median removes isolated spikes and keeps sharp edges. Bicubic refinement gives smoother contours without flattening peaks.</source>
      <translation>El filtro gaussiano sirve para la mayoría de los mapas. La mediana elimina los picos aislados y conserva los cambios bruscos. El refinamiento bicúbico da curvas de nivel más suaves sin aplanar los máximos.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Empty cells stay empty, and values on opposite sides of them are not mixed. Each band is treated on its own.</source>
      <translation>Las celdas vacías siguen vacías, y no se mezclan los valores de uno y otro lado de ellas. Cada banda se trata por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>Bicubic refinement</source>
      <translation>Refinamiento bicúbico</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/smooth.py" />
      <source>How far the window reaches from its centre; a radius of 1 gives a window of 3 x 3 cells. Bicubic refinement ignores it.</source>
      <translation>Hasta dónde llega la ventana desde su centro; un radio de 1 da una ventana de 3 x 3 celdas. No se usa en el refinamiento bicúbico.</translation>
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
      <source>Gaussian, Mean and Median smooth the values and keep the cell size. Bicubic refinement makes the cells smaller.</source>
      <translation>El filtro gaussiano, la media y la mediana suavizan los valores y conservan el tamaño de celda. El refinamiento bicúbico reduce el tamaño de celda.</translation>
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
      <source>A raster with the same extent and bands as the input.</source>
      <translation>Un ráster con la misma extensión y las mismas bandas que el de entrada.</translation>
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
      <source>Makes a web page that shows surfaces, or a 3D grid with movable slices, in a view that you can rotate. The page works offline.</source>
      <translation>Crea una página web que muestra superficies, o una malla 3D con cortes móviles, en una vista que se puede girar. La página funciona sin conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>With two or more surfaces, the tool also measures the thickness and volume between each surface and the next, so list them from the top down.</source>
      <translation>Con dos o más superficies, la herramienta también mide el espesor y el volumen entre cada superficie y la siguiente, así que ordénelas de arriba abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>With surfaces, this field gives the points' heights; leave it empty to use their Z coordinate. With a 3D grid, it sets their colour.</source>
      <translation>Con superficies, este campo da la cota de los puntos; déjelo vacío para usar su coordenada Z. Con una malla 3D, determina su color.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The points' heights, when they are shown with a 3D grid. Leave it empty to use their Z coordinate.</source>
      <translation>Las cotas de los puntos, cuando se muestran con una malla 3D. Déjelo vacío para usar su coordenada Z.</translation>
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
      <source>The rasters may be in any CRS. The others are resampled to the cells of the first.</source>
      <translation>Los rásteres pueden estar en cualquier SRC. Los demás se remuestrean a las celdas del primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>How the surfaces look when the page opens. You can change the style in the page.</source>
      <translation>El aspecto de las superficies al abrir la página. Puede cambiar el estilo en la propia página.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Measurements to show in the same view, in any CRS.</source>
      <translation>Las mediciones que se muestran en la misma vista, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Vertical exaggeration</source>
      <translation>Exageración vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>How much the heights are stretched; 1 is true scale if they are in the map's units. Leave it empty to stretch them enough to show the relief.</source>
      <translation>Cuánto se amplían las cotas; 1 es la escala real si están en las unidades del mapa. Déjelo vacío para ampliarlas lo suficiente para ver el relieve.</translation>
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
      <source>Volume where the first surface is higher</source>
      <translation>Volumen donde la primera superficie es más alta</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>Volume where the first surface is lower</source>
      <translation>Volumen donde la primera superficie es más baja</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The 3D view needs the Python package plotly.</source>
      <translation>La vista 3D necesita el paquete de Python plotly.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>A thickness needs two surfaces; add one, or skip that output.</source>
      <translation>Para calcular un espesor hacen falta dos superficies; añada otra u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The vertical exaggeration must be above 0; leave it empty to have one chosen.</source>
      <translation>La exageración vertical debe ser mayor que 0; déjela vacía para que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>"{name}" is a 3D grid, which cannot be shown with other rasters; choose it alone.</source>
      <translation>«{name}» es una malla 3D y no se puede mostrar junto con otros rásteres; elíjala sola.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>The net volume of {first} − {second} is {volume}.</source>
      <translation>El volumen neto de {first} − {second} es {volume}.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/view3d.py" />
      <source>"{first}" and "{second}" do not overlap, so no thickness can be measured between them.</source>
      <translation>«{first}» y «{second}» no se superponen, así que no se puede medir el espesor entre ellas.</translation>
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
      <source>zones, cluster, classify, k-means, hierarchical, Ward, dendrogram, management zones, domains, prescription, variable rate, fertiliser, lime, hectares</source>
      <translation>zonas, conglomerados, clúster, clasificar, k-medias, jerárquico, Ward, dendrograma, zonas de manejo, dominios, prescripción, dosis variable, fertilizante, abono, cal, encalado, hectáreas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Divides one or more maps into zones of similar values, as a raster and as polygons.</source>
      <translation>Divide uno o más mapas en zonas de valores parecidos, como ráster y como polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Type your own class limits, such as 5.5; 6.5, or leave them empty and the tool groups similar cells itself. If the number of zones is empty too, the tool suggests one. A zone may be made of several separate patches.</source>
      <translation>Escriba sus propios límites de clase, como 5.5; 6.5, o déjelos vacíos para que la herramienta agrupe las celdas parecidas. Si también deja vacío el número de zonas, la herramienta sugiere uno. Una zona puede estar formada por varias manchas separadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>For a fertiliser or lime prescription, give the smallest patch that is worth treating on its own and a rate for each zone. Then save the prescription as a shapefile (.shp) for the spreader.</source>
      <translation>Para una prescripción de fertilizante o de cal, indique la mancha más pequeña que vale la pena tratar por separado y una dosis para cada zona. Después guarde la prescripción como shapefile (.shp) para la abonadora.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Suggested number of zones</source>
      <translation>Número de zonas sugerido</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One or more rasters in any CRS, or a series of maps. The zones have the cells of the first raster.</source>
      <translation>Uno o más rásteres en cualquier SRC, o una serie de mapas. Las zonas tienen las celdas del primer ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>How similar cells are grouped when there are no class limits. K-means gives the most uniform zones. With the hierarchical method, asking for one more zone splits one zone and leaves the others as they were.</source>
      <translation>Cómo se agrupan las celdas parecidas cuando no hay límites de clase. K-medias da las zonas más uniformes. Con el método jerárquico, pedir una zona más divide una de ellas y deja las demás como estaban.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Leave it empty to use the suggested number. It is not used if you give class limits.</source>
      <translation>Déjelo vacío para usar el número sugerido. No se usa si indica límites de clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>The values at which one zone ends and the next begins, from lowest to highest. For example, 5.5; 6.5 makes three zones. A value equal to a limit goes in the lower zone. The limits apply to the first map only. Leave it empty to have similar cells grouped for you.</source>
      <translation>Los valores en los que termina una zona y empieza la siguiente, de menor a mayor. Por ejemplo, 5.5; 6.5 da tres zonas. Un valor igual a un límite queda en la zona inferior. Los límites se aplican solo al primer mapa. Déjelo vacío para que se agrupen las celdas parecidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>A smaller patch joins the zone with which it shares the longest border. Leave it empty to keep every patch.</source>
      <translation>Una mancha más pequeña se une a la zona con la que comparte el borde más largo. Déjelo vacío para conservar todas las manchas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>How much to apply per hectare in each zone, such as 200; 100; 0, in any unit. Start with zone 1, which has the lowest values. Class limits need one more rate than there are limits.</source>
      <translation>Cuánto aplicar por hectárea en cada zona, por ejemplo 200; 100; 0, en cualquier unidad. Empiece por la zona 1, que tiene los valores más bajos. Con límites de clase hace falta una dosis más que límites.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>The tool tries every number of zones from 2 up to this one, and suggests the best.</source>
      <translation>La herramienta prueba todos los números de zonas desde 2 hasta este y sugiere el mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Each map is divided by its standard deviation, so that large numbers do not outweigh small ones. Untick this only if all the maps are in the same units.</source>
      <translation>Cada mapa se divide por su desviación estándar, para que los números grandes no pesen más que los pequeños. Desmárquelo solo si todos los mapas están en las mismas unidades.</translation>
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
      <source>Your own class limits</source>
      <translation>Sus propios límites de clase</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Smallest patch (hectares)</source>
      <translation>Mancha mínima (hectáreas)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Rate per hectare for each zone, from zone 1 (lowest values)</source>
      <translation>Dosis por hectárea de cada zona, desde la 1 (valores más bajos)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Largest number of zones to try</source>
      <translation>Número máximo de zonas que probar</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Give the maps equal weight</source>
      <translation>Dar igual peso a los mapas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>The number of each cell's zone. Zone 1 has the lowest values of the first map.</source>
      <translation>El número de la zona de cada celda. La zona 1 tiene los valores más bajos del primer mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One feature for each zone, with its area, its hectares and the mean of each map (mean_1, mean_2 and so on). If you give rates, it also has the rate and the amount to apply.</source>
      <translation>Un objeto espacial por zona, con su área, sus hectáreas y la media de cada mapa (mean_1, mean_2, etc.). Si indica las dosis, incluye también la dosis y la cantidad que aplicar.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One polygon for each patch, in longitude and latitude (WGS 84), with the fields zone, hectares, rate and amount. Save it as a shapefile (.shp) for a spreader's terminal. It needs the rates.</source>
      <translation>Un polígono por mancha, en longitud y latitud (WGS 84), con los campos zone (zona), hectares (hectáreas), rate (dosis) y amount (cantidad). Guárdela como shapefile (.shp) para el monitor de la abonadora. Necesita las dosis.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>One row for each zone and map, with the zone's size and the map's mean, standard deviation, minimum and maximum in that zone.</source>
      <translation>Una fila por zona y mapa, con el tamaño de la zona y la media, la desviación estándar, el mínimo y el máximo del mapa en esa zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Zone polygons</source>
      <translation>Polígonos de las zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Prescription for a spreader</source>
      <translation>Prescripción para la abonadora</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones.py" />
      <source>Zone statistics</source>
      <translation>Estadísticas de las zonas</translation>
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
      <source>{name} (prescription)</source>
      <translation>{name} (prescripción)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_outputs.py" />
      <source>{name} (zone statistics)</source>
      <translation>{name} (estadísticas de las zonas)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_outputs.py" />
      <source>The zones cannot be converted to longitude and latitude; check the first raster's CRS.</source>
      <translation>Las zonas no se pueden convertir a longitud y latitud; revise el SRC del primer ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_run.py" />
      <source>A prescription needs a rate for each zone; type the rates, or skip that output.</source>
      <translation>Una prescripción necesita una dosis para cada zona; escriba las dosis u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_run.py" />
      <source>{name} (zones)</source>
      <translation>{name} (zonas)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_run.py" />
      <source>There are {count} class limits; give {most} or fewer.</source>
      <translation>Hay {count} límites de clase; indique {most} o menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_run.py" />
      <source>No pattern was found in the map {names} when it was made: it estimated the samples hardly better than their average. Zones drawn from it may be due to chance. Take more samples, or treat the whole area alike.</source>
      <translation>Al crear el mapa {names} no se encontró ningún patrón: estimaba las muestras apenas mejor que su promedio. Las zonas que salgan de él pueden deberse al azar. Tome más muestras o trate toda el área por igual.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_run.py" />
      <source>No pattern was found in the maps {names} when they were made: they estimated the samples hardly better than their average. Zones drawn from them may be due to chance. Take more samples, or leave these maps out.</source>
      <translation>Al crear los mapas {names} no se encontró ningún patrón: estimaban las muestras apenas mejor que su promedio. Las zonas que salgan de ellos pueden deberse al azar. Tome más muestras o prescinda de estos mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/zones_run.py" />
      <source>"{name}"</source>
      <translation>«{name}»</translation>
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
      <source>Choose the points and the field, type one or more limits as thresholds, and press Run. Each threshold gets its own map. For a field of names, such as soil types, you get the chance of each class and the likeliest class.</source>
      <translation>Elija los puntos y el campo, escriba uno o más límites como umbrales y pulse Ejecutar. Se crea un mapa por umbral. Con un campo de nombres, como tipos de suelo, se obtienen la probabilidad de cada clase y la clase más probable.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>If you type a variogram model, it must describe the normal scores, with a sill of 1. For indicator and probability kriging it must describe the indicators instead: type one model for all thresholds, or one for each, separated by "|". In probability kriging, each model has two variables: the indicator and the rank of the values.</source>
      <translation>Si escribe un modelo de variograma, debe describir las puntuaciones normales, con meseta 1. En el kriging de indicadores y en el de probabilidad debe describir los indicadores: escriba un modelo para todos los umbrales, o uno por umbral, separados por «|». En el kriging de probabilidad, cada modelo tiene dos variables: el indicador y el número de orden de los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Leave it empty to use the median.</source>
      <translation>Déjelo vacío para usar la mediana.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Multi-Gaussian kriging suits most data. Choose indicator kriging if there are many zeros, if the values are classes, or if you have soft data.</source>
      <translation>El kriging multigaussiano sirve para la mayoría de los datos. Elija el kriging de indicadores si hay muchos ceros, si los valores son clases o si tiene datos blandos.</translation>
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
      <source>A raster with indirect information about the values, such as a soil map. Only indicator kriging uses it.</source>
      <translation>Un ráster con información indirecta sobre los valores, como un mapa de suelos. Solo lo usa el kriging de indicadores.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Class limits of the soft data</source>
      <translation>Límites de clase de los datos blandos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>The limits that split the soft data into classes, separated by semicolons or spaces. Leave it empty to get a class for each code, or classes with equal numbers of points.</source>
      <translation>Los límites que dividen los datos blandos en clases, separados por punto y coma o espacios. Déjelo vacío para obtener una clase por código, o clases con igual número de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>probability</source>
      <translation>probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>The chance, from 0 to 1, of being above each threshold or in each class. There is one band for each.</source>
      <translation>La probabilidad, de 0 a 1, de superar cada umbral o de pertenecer a cada clase. Hay una banda por umbral o clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Likeliest class</source>
      <translation>Clase más probable</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>The most probable class in each cell. Only for a field of classes.</source>
      <translation>La clase más probable en cada celda. Solo para un campo de clases.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>A copy of the targets, with an added field for each band: prob_1, quantile_1...</source>
      <translation>Una copia de la capa de objetivos, con un campo añadido por banda: prob_1, quantile_1...</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Validation at the points</source>
      <translation>Validación en los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability.py" />
      <source>Each point's observed value, and the probabilities estimated for it from the other points.</source>
      <translation>El valor observado de cada punto y las probabilidades estimadas para él a partir de los demás puntos.</translation>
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
      <source>The soft data raster has no value at any of the points; check the raster and its CRS.</source>
      <translation>El ráster de datos blandos no tiene valor en ninguno de los puntos; revise el ráster y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>{count} point has no soft data, so the overall proportion is used as its prior probability.</source>
      <translation>{count} punto no tiene datos blandos, así que se usa la proporción global como su probabilidad a priori.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>{count} points have no soft data, so the overall proportion is used as their prior probability.</source>
      <translation>{count} puntos no tienen datos blandos, así que se usa la proporción global como su probabilidad a priori.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/probability_run.py" />
      <source>The values are classes, so the indicator method is used.</source>
      <translation>Los valores son clases, así que se usa el método de indicadores.</translation>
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
      <source>Proposes where to take samples inside an area, either in a standard pattern or where they would improve the map most.</source>
      <translation>Propone dónde tomar muestras dentro de un área, con un patrón habitual o donde más mejorarían el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>To extend a survey, choose its points and field, and the design "Least kriging variance". Site 1 then lowers the map's error most, then site 2, and so on.</source>
      <translation>Para ampliar un muestreo, elija sus puntos y su campo, y el diseño «Mínima varianza de kriging». El sitio 1 es entonces el que más reduce el error del mapa, luego el 2, y así sucesivamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Lengths are in the units of the existing points' CRS, or of the area's CRS if there are no points. For longitude and latitude they are in metres.</source>
      <translation>Las distancias van en las unidades del SRC de los puntos existentes o, si no hay puntos, del SRC del área. Si el SRC es geográfico, van en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>The polygons to sample, in any CRS.</source>
      <translation>Los polígonos que se van a muestrear, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Regular and stratified designs are best for making maps. Nested and clustered designs show how values vary over short distances, which helps to fit a variogram.</source>
      <translation>Los diseños regular y estratificado son los mejores para hacer mapas. El anidado y el de conglomerados muestran cómo varían los valores a distancias cortas, lo que ayuda a ajustar un variograma.</translation>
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
      <source>A design on a grid may give a few more or fewer sites than this.</source>
      <translation>Un diseño en malla puede dar algunos sitios más o menos que este número.</translation>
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
      <source>The distance between sites on a grid or along a transect, which then replaces the number of sites. In a clustered design it is the radius of each cluster, and in a nested design the longest distance. Leave it empty to have it chosen from the number of sites.</source>
      <translation>La distancia entre sitios en una malla o a lo largo de un transecto, que sustituye entonces al número de sitios. En un diseño por conglomerados es el radio de cada uno, y en uno anidado, la distancia mayor. Déjelo vacío para que se elija según el número de sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Sample each polygon on its own</source>
      <translation>Muestrear cada polígono por separado</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Each polygon then gets the full number of sites.</source>
      <translation>Cada polígono recibe entonces el número de sitios completo.</translation>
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
      <source>The direction of the grid lines or transects, in degrees clockwise from north.</source>
      <translation>La dirección de las líneas de la malla o de los transectos, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Triangular grid</source>
      <translation>Malla triangular</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>A triangular grid leaves slightly smaller gaps than a square grid.</source>
      <translation>Una malla triangular deja huecos algo menores que una cuadrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Number of clusters or transects</source>
      <translation>Número de conglomerados o transectos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Leave it empty to have it chosen from the number of sites.</source>
      <translation>Déjelo vacío para que se elija según el número de sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Nested stages</source>
      <translation>Etapas anidadas</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>How many different distances between sites a nested design has.</source>
      <translation>Cuántas distancias distintas entre sitios tiene un diseño anidado.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>Ratio between stages</source>
      <translation>Razón entre etapas</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign.py" />
      <source>In a nested design, each distance is this many times as long as the next.</source>
      <translation>En un diseño anidado, cada distancia es este número de veces la siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>The area layer has no polygons; check its filter and selection.</source>
      <translation>La capa del área no tiene polígonos; revise su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>The area cannot be projected into the points' CRS; check the CRS of both layers.</source>
      <translation>El área no se puede proyectar al SRC de los puntos; revise el SRC de ambas capas.</translation>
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
      <source>No field or variogram model was given, so the model "{model}" was assumed. It spreads the sites evenly.</source>
      <translation>No se indicó un campo ni un modelo de variograma, así que se supuso el modelo «{model}», que reparte los sitios de manera uniforme.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/samplingdesign_run.py" />
      <source>The variogram model must describe a single variable and must not be zero; type another model.</source>
      <translation>El modelo de variograma debe describir una sola variable y no puede ser cero; escriba otro modelo.</translation>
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
      <source>Makes many equally likely maps (realisations) that match the measurements and vary as much as the real ground does.</source>
      <translation>Crea muchos mapas igualmente probables (realizaciones) que respetan las mediciones y varían tanto como el terreno real.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Use it to find how large an area is above a limit, which a kriged map is too smooth to show. Simulate 100 or more maps, one in each band, and then run Summarise realisations on the result.</source>
      <translation>Úsela para saber qué superficie supera un límite, algo que un mapa de kriging no muestra bien porque es demasiado suave. Simule 100 mapas o más, uno por banda, y luego ejecute Resumir realizaciones con el resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>If you type a variogram model, it must describe the normal scores, with a sill of 1, unless you untick "Simulate normal scores". To get random maps without any points, type a model and give an extent.</source>
      <translation>Si escribe un modelo de variograma, debe describir las puntuaciones normales, con meseta 1, salvo que desmarque «Simular puntuaciones normales». Para obtener mapas aleatorios sin puntos, escriba un modelo e indique una extensión.</translation>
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
      <source>Gaussian simulation suits most data. Choose indicator simulation for classes, or if the high values form connected bodies, such as channels.</source>
      <translation>La simulación gaussiana sirve para la mayoría de los datos. Elija la de indicadores para clases, o si los valores altos forman cuerpos conectados, como canales.</translation>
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
      <source>Every map then matches the measurements at the points. If unticked, the points supply only the histogram and the variogram.</source>
      <translation>Todos los mapas coinciden entonces con las mediciones en los puntos. Si no se marca, los puntos solo aportan el histograma y el variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Simulate normal scores</source>
      <translation>Simular puntuaciones normales</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Gives the maps the same histogram as the points. If unticked, the values are assumed to follow a normal distribution.</source>
      <translation>Da a los mapas el mismo histograma que el de los puntos. Si no se marca, se supone que los valores siguen una distribución normal.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Type the mean if you know it (0 for normal scores); the points' histogram is then taken as exact too. Leave it empty to let the realisations reflect the uncertainty of the mean and the histogram.</source>
      <translation>Escriba la media si la conoce (0 para puntuaciones normales); el histograma de los puntos se da entonces también por exacto. Déjelo vacío para que las realizaciones reflejen la incertidumbre de la media y del histograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Neighbours of each cell</source>
      <translation>Vecinos de cada celda</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>How many of the nearest points and already simulated cells are used for each cell, up to 200. Leave it empty to use 24.</source>
      <translation>Cuántos vecinos, entre puntos y celdas ya simuladas, se usan para cada celda, hasta 200. Déjelo vacío para usar 24.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>Only indicator simulation uses them. Leave it empty to use the deciles of the data.</source>
      <translation>Solo los usa la simulación de indicadores. Déjelo vacío para usar los deciles de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>One band for each realisation.</source>
      <translation>Una banda por realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>A copy of the targets, with an added field for each realisation: sim_1, sim_2...</source>
      <translation>Una copia de la capa de objetivos, con un campo añadido por realización: sim_1, sim_2...</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate.py" />
      <source>simulation</source>
      <translation>simulación</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>A layer of targets can hold at most {most} realisations, because each needs a field; ask for fewer realisations.</source>
      <translation>Una capa de objetivos admite como máximo {most} realizaciones, porque cada una ocupa un campo; pida menos realizaciones.</translation>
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
      <source>Every realisation matches the measurements at the points.</source>
      <translation>Todas las realizaciones respetan las mediciones en los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>The realisations are not made to match any measurement.</source>
      <translation>Las realizaciones no están condicionadas a ninguna medición.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/simulate_run.py" />
      <source>The realisations should follow the normal distribution with the model's mean, and with its sill as the variance.</source>
      <translation>Las realizaciones deberían seguir la distribución normal con la media del modelo y con su meseta como varianza.</translation>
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
      <source>Uses simulated maps to give the chance that each cell is above a limit, and the total area and volume above that limit.</source>
      <translation>A partir de mapas simulados, da la probabilidad de que cada celda supere un límite, y el área y el volumen totales que lo superan.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Areas are in the square units of the raster's CRS, or in square metres for longitude and latitude. A cell counts in every polygon that contains its centre.</source>
      <translation>Las áreas van en las unidades cuadradas del SRC del ráster, o en metros cuadrados si está en longitud y latitud. Una celda se cuenta en todos los polígonos que contienen su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Volume is value times area, summed over the cells above the threshold; it is a true volume if the values are thicknesses. Excess counts only the part of each value that is above the threshold.</source>
      <translation>El volumen es el valor por el área, sumado en las celdas que superan el umbral; es un volumen real si los valores son espesores. El exceso cuenta solo la parte de cada valor que supera el umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>For 3D realisations, the tool gives volumes instead of areas, and the grade-tonnage curve.</source>
      <translation>Con realizaciones 3D, la herramienta da volúmenes en lugar de áreas, y la curva tonelaje-ley.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>The area and volume are given for each of these polygons, such as parcels. Leave it empty to get totals for the whole raster.</source>
      <translation>El área y el volumen se calculan para cada uno de estos polígonos, como parcelas. Déjelo vacío para obtener los totales de todo el ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>The mean, standard deviation and percentiles of the area and volume, for each polygon and threshold.</source>
      <translation>La media, la desviación estándar y los percentiles del área y del volumen, por polígono y umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Field that names each polygon</source>
      <translation>Campo con el nombre de cada polígono</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Leave it empty to number the polygons.</source>
      <translation>Déjelo vacío para numerar los polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>For the grade-tonnage curve: tonnes per unit of volume, such as a cubic metre, or per unit of area in 2D. Leave it empty to use 1.</source>
      <translation>Para la curva tonelaje-ley: toneladas por unidad de volumen, como el metro cúbico, o por unidad de área en 2D. Déjelo vacío para usar 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise.py" />
      <source>Computed for each cell from all the realisations.</source>
      <translation>Cálculo hecho en cada celda con todas las realizaciones.</translation>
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
      <source>The tonnage, grade and content above each cutoff, with their 5th, 50th and 95th percentiles (P5, P50 and P95).</source>
      <translation>El tonelaje, la ley y el contenido por encima de cada ley de corte, con sus percentiles 5, 50 y 95 (P5, P50 y P95).</translation>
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
      <source>The levels of the realisations must be evenly spaced, from the bottom up; make the raster again with Simulate.</source>
      <translation>Los niveles de las realizaciones deben ser equidistantes e ir de abajo arriba; vuelva a crear el ráster con Simular.</translation>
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
      <source>The raster has only one band; choose a raster with a realisation in each band, such as the result of Simulate.</source>
      <translation>El ráster tiene una sola banda; elija un ráster con una realización en cada banda, como el resultado de Simular.</translation>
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
      <source>The share of realisations in which the cell is above the threshold, or belongs to the class.</source>
      <translation>La proporción de realizaciones en que la celda supera el umbral, o pertenece a la clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/uncertainty/summarise_run.py" />
      <source>Quantile maps. For example, there is a 90% chance that the true value is below the P90 map.</source>
      <translation>Mapas de cuantiles. Por ejemplo, hay un 90% de probabilidad de que el valor verdadero sea menor que el del mapa P90.</translation>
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
      <source>Each target must be a single point; split the multipoints with the QGIS tool Multipart to singleparts.</source>
      <translation>Cada objetivo debe ser un solo punto; separe los multipuntos con la herramienta de QGIS Multiparte a monoparte.</translation>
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
      <source>Shows which interpolation method is most accurate for your data, by hiding points and checking how well each method estimates them.</source>
      <translation>Muestra qué método de interpolación es el más exacto para sus datos: oculta puntos y comprueba con qué exactitud los estima cada método.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Each method's settings are chosen without the hidden points, except in the validation "Like the map". The report shows the maps side by side, and says whether the best method's lead could be due to chance.</source>
      <translation>La configuración de cada método se elige sin los puntos ocultos, salvo en la validación «Como el mapa». El informe muestra los mapas lado a lado e indica si la ventaja del mejor método puede deberse al azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Leave-one-out for up to 10 points, else k-fold</source>
      <translation>Dejando uno fuera si hay hasta 10 puntos; si no, k grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>How points are hidden to test the methods. For points along lines or in clusters, choose "Like the map", which estimates each point from as far away as the map's cells are from the data.</source>
      <translation>Cómo se ocultan los puntos para probar los métodos. Si los puntos están en líneas o agrupados, elija «Como el mapa», que estima cada punto con datos tan lejanos como los que usan las celdas del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>Choose two or more methods to compare.</source>
      <translation>Elija dos o más métodos para compararlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/compare.py" />
      <source>A comparison needs at least two methods; add another method.</source>
      <translation>Una comparación necesita al menos dos métodos; añada otro método.</translation>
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
      <translation>Muestra cuánto depende un mapa de los puntos concretos que se muestrearon, con cualquier método.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>This standard error says how much the estimate changes with the choice of points. It leaves out how the ground varies between the points, so the true value may be much farther from the estimate.</source>
      <translation>Este error estándar indica cuánto cambia la estimación según los puntos elegidos. No incluye cómo varía el terreno entre los puntos, así que el valor verdadero puede estar mucho más lejos de la estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>How many times the bootstrap draws the points. If there are more points than this number, the jackknife leaves them out in groups instead of one at a time.</source>
      <translation>Cuántas veces sortea los puntos el bootstrap. Si hay más puntos que este número, el jackknife los excluye por grupos y no de uno en uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The interpolation method to test. Its settings are under the advanced parameters.</source>
      <translation>El método de interpolación que se evalúa. Su configuración está en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>Resampling</source>
      <translation>Remuestreo</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The jackknife leaves out each point in turn. The bootstrap draws points at random, with repeats.</source>
      <translation>El jackknife excluye los puntos de uno en uno. El bootstrap extrae puntos al azar, con reemplazo.</translation>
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
      <translation>Número de remuestreos</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The jackknife exaggerates every change in a cell's neighbouring points, so its map can be speckled and go beyond the measured values. For a smoother map, use the bootstrap, or set "Maximum points in each estimate" to 0.</source>
      <translation>El jackknife exagera cada cambio en los puntos vecinos de una celda, así que su mapa puede salir moteado y rebasar los valores medidos. Para obtener un mapa más suave, use el bootstrap o ponga 0 en «Máximo de puntos en cada estimación».</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/resampling.py" />
      <source>The validation tests the interpolation method itself, without resampling.</source>
      <translation>La validación evalúa el método de interpolación en sí, sin remuestreo.</translation>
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
      <source>Each point is compared with the cell that contains it. Do not use the points that the raster was made from, because the errors would look too small.</source>
      <translation>Cada punto se compara con la celda que lo contiene. No use los puntos con que se creó el ráster, porque los errores parecerían demasiado pequeños.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>A raster of the map's standard error, if you have one, to check whether it matches the real errors. Only the first band is read.</source>
      <translation>Un ráster con el error estándar del mapa, si lo tiene, para comprobar si concuerda con los errores reales. Solo se lee la primera banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>Raster</source>
      <translation>Ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>The map to check, in any CRS.</source>
      <translation>El mapa que se valida, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>The band to check.</source>
      <translation>La banda que se valida.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>{name} (validation errors)</source>
      <translation>{name} (errores de validación)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate/validatesurface.py" />
      <source>A standard error cannot be negative; check that the two rasters are not swapped.</source>
      <translation>Un error estándar no puede ser negativo; compruebe que los dos rásteres no estén intercambiados.</translation>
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
      <source>Averages several variogram tables into one, such as those of different surveys, zones or directions.</source>
      <translation>Promedia varias tablas de variograma en una sola, como las de distintas campañas, zonas o direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Rows with the same variable, direction and distance class are averaged, weighted by their numbers of pairs. Other rows are copied unchanged.</source>
      <translation>Las filas con igual variable, dirección y clase de distancia se promedian, ponderadas por su número de pares. Las demás se copian sin cambios.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Variogram tables</source>
      <translation>Tablas de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Tables made by the Variogram tool, or your own tables.</source>
      <translation>Tablas creadas con la herramienta Variograma, o tablas propias.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Average across directions</source>
      <translation>Promediar entre direcciones</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>If unticked, each direction is averaged separately.</source>
      <translation>Si no se marca, cada dirección se promedia por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>The tables are of the same variable</source>
      <translation>Las tablas son de la misma variable</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Averages the tables even if the variable has a different name in each, such as zinc_2019 and zinc_2020.</source>
      <translation>Promedia las tablas aunque la variable tenga un nombre distinto en cada una, como zinc_2019 y zinc_2020.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Lag</source>
      <translation>Paso (lag)</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Regroups all rows into distance classes of this width. Use it if the tables have different classes, or do not state them.</source>
      <translation>Reagrupa todas las filas en clases de distancia de este ancho. Úselo si las tablas tienen clases distintas o no las indican.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Variogram table</source>
      <translation>Tabla de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>One row for each distance class.</source>
      <translation>Una fila por clase de distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>There is no variogram table; choose one or more.</source>
      <translation>No hay ninguna tabla de variograma; elija una o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>The tables have {before} rows in all, and their average has {after}.</source>
      <translation>Las tablas suman {before} filas, y su promedio tiene {after}.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/averagevariograms.py" />
      <source>Nothing was averaged, because no two rows have the same variable, direction and distance class. Tick "Average across directions" or "The tables are of the same variable", or give a lag to regroup the rows.</source>
      <translation>No se promedió nada, porque no hay dos filas con igual variable, dirección y clase de distancia. Marque «Promediar entre direcciones» o «Las tablas son de la misma variable», o indique un paso para reagrupar las filas.</translation>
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
      <source>Fits a variogram model, for use in kriging, to a variogram table by weighted least squares. It can also show how well a model that you type fits the table.</source>
      <translation>Ajusta un modelo de variograma, para usarlo en el kriging, a una tabla de variograma por mínimos cuadrados ponderados. También puede mostrar cómo se ajusta a la tabla un modelo que usted escriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>The table may come from the Variogram tool, or be your own with the fields distance, gamma (the semivariance) and, if known, pairs and azimuth. If the table has several variables, the fitted model is always valid for cokriging.</source>
      <translation>La tabla puede venir de la herramienta Variograma, o ser una propia con los campos distance, gamma (la semivarianza) y, si se conocen, pairs y azimuth. Si la tabla tiene varias variables, el modelo ajustado siempre es válido para cokriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>You can also use a plain text file with columns of distance, pairs and gamma, in any order and with or without a header. The log says how each column was read.</source>
      <translation>También puede usar un archivo de texto con columnas de distancia, pares y gamma, en cualquier orden y con o sin encabezado. El registro indica cómo se interpretó cada columna.</translation>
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
      <source>A layer or a text file, with one row for each distance class.</source>
      <translation>Una capa o un archivo de texto, con una fila por clase de distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Variables to fit</source>
      <translation>Variables que se ajustan</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>The variables' names as in the table, separated by semicolons, in the order that the model should have. Leave it empty to fit them all.</source>
      <translation>Los nombres de las variables tal como figuran en la tabla, separados por punto y coma, en el orden que tendrán en el modelo. Déjelo vacío para ajustarlas todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>Leave it empty to have the field recognised by its name.</source>
      <translation>Déjelo vacío para que el campo se reconozca por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/fitvariogram.py" />
      <source>There is no model to compare with the table; type a starting model, or tick "{label}".</source>
      <translation>No hay ningún modelo que comparar con la tabla; escriba un modelo inicial o marque «{label}».</translation>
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
      <source>Uses a variogram model to work out how much the values of samples and blocks vary, given their sizes (their support).</source>
      <translation>Calcula, con un modelo de variograma, cuánto varían los valores de muestras y bloques según su tamaño (su soporte).</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The dispersion variance measures how much samples vary within a block. The extension variance measures the error of using one sample as the value of its block. The regularised variograms are those that samples and blocks of these sizes would give, to compare with an experimental variogram.</source>
      <translation>La varianza de dispersión mide cuánto varían las muestras dentro de un bloque. La varianza de extensión mide el error de tomar una muestra como valor de su bloque. Los variogramas regularizados son los que darían muestras y bloques de estos tamaños, para compararlos con un variograma experimental.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Type sizes along x, y and z: "10" is a line, "10; 20" is a rectangle, and "0; 0; 2" is a vertical core.</source>
      <translation>Escriba los tamaños en x, y, z: «10» es una línea, «10; 20» es un rectángulo y «0; 0; 2» es un testigo vertical.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The lengths along x, y and z, as in 10; 10; 5. Leave it empty for a point.</source>
      <translation>Las longitudes en x, y, z, como en 10; 10; 5. Déjelo vacío si es un punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The azimuth, dip and roll in degrees, as in 30; -60. The first length of the size then lies along that direction.</source>
      <translation>El azimut, la inclinación y el giro en grados, como en 30; -60. La primera longitud del tamaño queda entonces en esa dirección.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The variogram model of values measured at points, as in "0.06 nugget + 0.6 spherical(900)".</source>
      <translation>El modelo de variograma de los valores puntuales, como en «0.06 nugget + 0.6 spherical(900)».</translation>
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
      <source>The samples' experimental variogram, to draw with the computed curves for comparison.</source>
      <translation>El variograma experimental de las muestras, que se dibuja junto a las curvas calculadas para compararlos.</translation>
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
      <source>The x, y and z of the sample's centre, measured from the block's centre. Leave it empty to put the sample at the centre.</source>
      <translation>Las coordenadas x, y, z del centro de la muestra, medidas desde el centro del bloque. Déjelo vacío para situar la muestra en el centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>Nugget between samples</source>
      <translation>Efecto pepita entre muestras</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The nugget seen in the variogram of the samples themselves. The model's own nugget applies only to points, and averages out over anything larger.</source>
      <translation>El efecto pepita que se observa en el variograma de las propias muestras. El del modelo solo se aplica a puntos, y se anula al promediar sobre cualquier soporte mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The directions in which the variograms are computed. Leave it empty to use the table's directions or, without them, the sample's long axis.</source>
      <translation>Las direcciones en que se calculan los variogramas. Déjelo vacío para usar las direcciones de la tabla o, si no las hay, el eje mayor de la muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The step between the distances at which the variograms are computed. Leave it empty to have it chosen from the table or the model.</source>
      <translation>El intervalo entre las distancias a las que se calculan los variogramas. Déjelo vacío para que se elija según la tabla o el modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/supportvariance.py" />
      <source>The number of distances at which the variograms are computed.</source>
      <translation>El número de distancias a las que se calculan los variogramas.</translation>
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
      <source>Shows how the difference between values grows with the distance between points, and fits a model for use in kriging.</source>
      <translation>Muestra cómo aumenta la diferencia entre los valores con la distancia entre los puntos, y ajusta un modelo para usarlo en el kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Choose the points and the field, and press Run. To see whether the pattern depends on direction (anisotropy), type azimuths such as 0; 45; 90; 135. The advanced parameters offer cross variograms, 3D, rasters, and series in time or down drill holes.</source>
      <translation>Elija los puntos y el campo, y pulse Ejecutar. Para ver si el patrón depende de la dirección (anisotropía), escriba azimuts como 0; 45; 90; 135. Los parámetros avanzados ofrecen variogramas cruzados, 3D, rásteres y series en el tiempo o a lo largo de sondajes.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>A table with no geometry is read as a series in row order, in which an empty value leaves a gap. Under Advanced, each direction can have its own lag and tolerances.</source>
      <translation>Una tabla sin geometría se lee como una serie en el orden de sus filas, donde un valor vacío deja un hueco. En los parámetros avanzados, cada dirección puede tener su propio paso y sus tolerancias.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Pairs of points are grouped into distance classes of this width. Leave it empty to have it chosen from the data.</source>
      <translation>Los pares de puntos se agrupan en clases de distancia de este ancho. Déjelo vacío para que se elija según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>How many distance classes the variogram has.</source>
      <translation>Cuántas clases de distancia tiene el variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>The directions to compute a variogram for, in degrees clockwise from north, as in 0; 45; 90; 135. Leave it empty to get one variogram for all directions together.</source>
      <translation>Las direcciones en que se calcula un variograma, en grados en sentido horario desde el norte, como en 0; 45; 90; 135. Déjelo vacío para obtener un solo variograma omnidireccional.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Lag tolerance</source>
      <translation>Tolerancia del paso</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>With a tolerance, each distance class is centred on a multiple of the lag and reaches this far to each side.</source>
      <translation>Si indica una tolerancia, cada clase de distancia se centra en un múltiplo del paso y abarca esta distancia a cada lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Angle tolerance</source>
      <translation>Tolerancia angular</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>A pair of points counts for a direction if it is within this many degrees of it, on either side.</source>
      <translation>Un par de puntos cuenta para una dirección si se aparta de ella como máximo estos grados, a cualquier lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Bandwidth</source>
      <translation>Ancho de banda</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>A pair of points counts for a direction only if its sideways offset from that direction is within this distance. Leave it empty for no limit.</source>
      <translation>Un par de puntos solo cuenta para una dirección si su desvío lateral respecto a ella no supera esta distancia. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Vertical lag</source>
      <translation>Paso vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>The lag for directions steeper than 45°. Leave it empty to use the lag above or, if that is empty too, to have it chosen from the heights.</source>
      <translation>El paso para las direcciones con más de 45° de inclinación. Déjelo vacío para usar el paso de arriba o, si también está vacío, para que se elija según las cotas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Lag of each direction</source>
      <translation>Paso de cada dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>One lag for each direction, in the order of the azimuths and dips, as in 100; 100; 0.5. These replace the lags above.</source>
      <translation>Un paso por dirección, en el orden de los azimuts y las inclinaciones, como en 100; 100; 0.5. Estos valores sustituyen a los pasos de arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Lag tolerance of each direction</source>
      <translation>Tolerancia del paso de cada dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>One tolerance for each direction, as in 50; 50; 0.25. These replace the lag tolerance above.</source>
      <translation>Una tolerancia por dirección, como en 50; 50; 0.25. Estos valores sustituyen a la tolerancia del paso de arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Angle tolerance of each direction</source>
      <translation>Tolerancia angular de cada dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>One tolerance for each direction, as in 22.5; 22.5; 5. These replace the angle tolerance above.</source>
      <translation>Una tolerancia por dirección, como en 22.5; 22.5; 5. Estos valores sustituyen a la tolerancia angular de arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Along a line: distance or date field</source>
      <translation>A lo largo de una línea: campo de distancia o fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Distances are taken from this field instead of the geometry, so the layer may be a plain table. Time between dates is measured in days.</source>
      <translation>Las distancias se toman de este campo en lugar de la geometría, así que la capa puede ser una simple tabla. El tiempo entre fechas se mide en días.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Along a line: field that names each series</source>
      <translation>A lo largo de una línea: campo con el nombre de cada serie</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>For example, the name of the well or drill hole. Points are paired only within their own series, and all the pairs go into one variogram.</source>
      <translation>Por ejemplo, el nombre del pozo o del sondaje. Los pares se forman solo dentro de cada serie, y todos se reúnen en un único variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>Variogram cloud</source>
      <translation>Nube variográfica</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram.py" />
      <source>One line for each pair of points, for the main field only. A short line with a high gamma joins close points with very different values, and may reveal an outlier.</source>
      <translation>Una línea por cada par de puntos, solo para el campo principal. Una línea corta con gamma alto une puntos cercanos con valores muy distintos, y puede revelar un valor atípico.</translation>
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
      <source>The points cover so much of the globe that an azimuth is not the same direction everywhere; leave the azimuths and dips empty.</source>
      <translation>Los puntos abarcan una parte tan grande del globo que un azimut no indica la misma dirección en todas partes; deje vacíos los azimuts y las inclinaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>The boundedlinear model is valid only for data along a line; for a map, use spherical, which has a similar shape.</source>
      <translation>El modelo boundedlinear solo es válido para datos a lo largo de una línea; para un mapa, use spherical, que tiene una forma parecida.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>The variogram cloud holds only {count} pairs, chosen at random. To keep every pair, use a shorter lag or fewer lags.</source>
      <translation>La nube variográfica contiene solo {count} pares, elegidos al azar. Para conservarlos todos, use un paso más corto o menos pasos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>variogram</source>
      <translation>variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>No pair of points falls in the distance classes. Neighbouring points are about {spacing} {unit} apart and the data span {extent} {unit}; try a lag between those two distances, or wider tolerances.</source>
      <translation>Ningún par de puntos cae en las clases de distancia. Los puntos vecinos están a unos {spacing} {unit} y los datos abarcan {extent} {unit}; pruebe con un paso entre esas dos distancias o con tolerancias mayores.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogram_run.py" />
      <source>{direction}: no pair of points was found; try a longer lag, or wider tolerances or bandwidth.</source>
      <translation>{direction}: no se encontró ningún par de puntos; pruebe con un paso más largo, o con tolerancias o un ancho de banda mayores.</translation>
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
      <source>Shows the variogram in every direction at once, and suggests the direction in which the values are most continuous (anisotropy).</source>
      <translation>Muestra el variograma en todas las direcciones a la vez y sugiere la dirección en que los valores son más continuos (anisotropía).</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The centre of the map stands for a distance of 0, and the low values stretch along the most continuous direction. Choose points or a raster, type a model, or do both to compare them. If you add a second field, you get a map of the cross variogram.</source>
      <translation>El centro del mapa corresponde a la distancia 0, y los valores bajos se alargan en la dirección de mayor continuidad. Elija puntos o un ráster, escriba un modelo, o haga ambas cosas para compararlos. Si añade un segundo campo, obtiene el mapa del variograma cruzado.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The coordinates of the output rasters are distances between points, not places, so the rasters have no CRS. In 3D, each band is a level.</source>
      <translation>Las coordenadas de los rásteres de salida son distancias entre puntos, no ubicaciones, así que no tienen SRC. En 3D, cada banda es un nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The size of each cell of the variogram map. Leave it empty to have it chosen from the data.</source>
      <translation>El tamaño de cada celda del mapa variográfico. Déjelo vacío para que se elija según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>How many cells the map has on each side of its centre.</source>
      <translation>Cuántas celdas tiene el mapa a cada lado de su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>A model to draw as a variogram map. Leave it empty to draw the model that the data suggest.</source>
      <translation>Un modelo para dibujarlo como mapa variográfico. Déjelo vacío para dibujar el modelo que sugieren los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>In 3D, the height of each cell. Leave it empty to have it chosen from the data.</source>
      <translation>En 3D, la altura de cada celda. Déjelo vacío para que se elija según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Number of vertical lags</source>
      <translation>Número de pasos verticales</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>In 3D, how many cells the map has above and below its centre.</source>
      <translation>En 3D, cuántas celdas tiene el mapa por encima y por debajo de su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Fewest pairs in a cell</source>
      <translation>Mínimo de pares por celda</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Cells with fewer pairs of points than this get no value.</source>
      <translation>Las celdas con menos pares de puntos que este número quedan sin valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The variogram map of the data, or of the model if you chose no data.</source>
      <translation>El mapa variográfico de los datos, o el del modelo si no eligió datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>How many pairs of points each cell holds.</source>
      <translation>Cuántos pares de puntos contiene cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>Map of the model</source>
      <translation>Mapa del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap.py" />
      <source>The model's variogram, on the same cells as the variogram map.</source>
      <translation>El variograma del modelo, en las mismas celdas que el mapa variográfico.</translation>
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
      <source>Pairs can be counted only from data, not from a model; choose points or a raster, or skip the "Pairs" output.</source>
      <translation>Los pares solo se pueden contar con datos, no con un modelo; elija puntos o un ráster, u omita la salida «Pares».</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>The variogram map suggests no model, so the map of the model is empty; type a model to draw it.</source>
      <translation>El mapa variográfico no sugiere ningún modelo, así que el mapa del modelo está vacío; escriba un modelo para dibujarlo.</translation>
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
      <source>A cross variogram map takes two variables; choose only one other field or band.</source>
      <translation>Un mapa del variograma cruzado usa dos variables; elija solo un campo o una banda más.</translation>
    </message>
    <message>
      <location filename="../algorithms/variography/variogrammap_run.py" />
      <source>No cell of the map holds enough pairs. The data span {extent} {unit}; try a longer lag, or ask for fewer pairs in a cell.</source>
      <translation>Ninguna celda del mapa tiene pares suficientes. Los datos abarcan {extent} {unit}; pruebe con un paso mayor o pida menos pares por celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/contours.py" />
      <source>The contour interval must be above 0; leave it empty to have one chosen.</source>
      <translation>El intervalo entre isolíneas debe ser mayor que 0; déjelo vacío para que se elija uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/contours.py" />
      <source>To get contours, choose an output for "{label}".</source>
      <translation>Para obtener isolíneas, elija una salida en «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/contours.py" />
      <source>The contour interval is {interval}.</source>
      <translation>El intervalo entre isolíneas es {interval}.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/contours.py" />
      <source>No contour crosses the map, which runs from {low} to {high}.</source>
      <translation>Ninguna isolínea cruza el mapa, cuyos valores van de {low} a {high}.</translation>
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
      <source>No point could be estimated by every method; leave out the methods that cannot estimate beyond the outline of the points.</source>
      <translation>Ningún punto se pudo estimar con todos los métodos; excluya los métodos que no estiman fuera del contorno de los puntos.</translation>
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
      <translation>Kriging con relaciones no lineales con las covariables</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>{method}, of Box-Cox values</source>
      <translation>{method}, de los valores Box-Cox</translation>
    </message>
    <message>
      <location filename="../engine/automatic/method.py" />
      <source>The covariates were not used, because they add no information to that of the nearby points.</source>
      <translation>No se usaron las covariables porque no añaden información a la de los puntos cercanos.</translation>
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
      <source>Barrier kriging always uses all the points; remove the search settings.</source>
      <translation>El kriging con barreras usa siempre todos los puntos; quite las opciones de búsqueda.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Barrier kriging takes points only; use kriging for means over polygons.</source>
      <translation>El kriging con barreras solo admite puntos; use el kriging para medias sobre polígonos.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>The variogram's range is too short for the computing mesh, whose cells are {size} wide, so the map lacks fine detail; map a smaller area, or use the Kriging tool and give it the barriers.</source>
      <translation>El alcance del variograma es demasiado corto para la red de cálculo, cuyas celdas miden {size}, así que al mapa le falta detalle; haga el mapa de un área menor, o use la herramienta Kriging e indique en ella las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Barrier kriging needs a model with a nugget and one matern structure of smoothness 1 or 2, without anisotropy, as in "0.05 nugget + 0.6 matern(900, smoothness=1)"; leave the model empty to have one fitted.</source>
      <translation>El kriging con barreras necesita un modelo con efecto pepita y una sola estructura matern de suavidad 1 o 2, sin anisotropía, como en «0.05 nugget + 0.6 matern(900, smoothness=1)»; deje el modelo vacío para que se ajuste automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Most points lie inside the barrier polygons, so the polygons were taken as water.</source>
      <translation>La mayoría de los puntos está dentro de los polígonos de barrera, así que los polígonos se tomaron como agua.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Most points lie outside the barrier polygons, so the polygons were taken as land.</source>
      <translation>La mayoría de los puntos está fuera de los polígonos de barrera, así que los polígonos se tomaron como tierra.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Around the points, the computing mesh has cells {size} wide, and follows the barriers to within {step}.</source>
      <translation>En la zona de los puntos, la red de cálculo tiene celdas de {size} de lado y sigue las barreras con una precisión de {step}.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>Some channels or inlets are too narrow for the computing mesh to follow their shape, but they were kept open.</source>
      <translation>Algunos canales o ensenadas son demasiado estrechos para que la red de cálculo siga su forma, pero se mantuvieron abiertos.</translation>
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
      <source>{count} point lies well inland, and was left out; check its coordinates and the barriers.</source>
      <translation>{count} punto está tierra adentro y se excluyó; revise sus coordenadas y las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} points lie well inland, and were left out; check their coordinates and the barriers.</source>
      <translation>{count} puntos están tierra adentro y se excluyeron; revise sus coordenadas y las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} point lies in a pond too small for the computing mesh, and was left out; map that pond on its own.</source>
      <translation>{count} punto está en una laguna demasiado pequeña para la red de cálculo y se excluyó; haga aparte el mapa de esa laguna.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/method.py" />
      <source>{count} points lie in ponds too small for the computing mesh, and were left out; map those ponds on their own.</source>
      <translation>{count} puntos están en lagunas demasiado pequeñas para la red de cálculo y se excluyeron; haga aparte los mapas de esas lagunas.</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/surface.py" />
      <source>the place is on land</source>
      <translation>el lugar está en tierra</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/surface.py" />
      <source>the barriers cut the place off from every point</source>
      <translation>las barreras aíslan el lugar de todos los puntos</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/surface.py" />
      <source>the body of water is too small for the computing mesh</source>
      <translation>el cuerpo de agua es demasiado pequeño para la red de cálculo</translation>
    </message>
    <message>
      <location filename="../engine/barrier_kriging/water.py" />
      <source>Each barrier needs a row of finite coordinates for each vertex.</source>
      <translation>Cada barrera necesita una fila de coordenadas finitas por vértice.</translation>
    </message>
    <message>
      <location filename="../engine/common/wording.py" />
      <source>12,345</source>
      <translation>12 345</translation>
    </message>
    <message>
      <location filename="../engine/core/duplicates.py" />
      <source>The rule for merging duplicates must be one of: {rules}.</source>
      <translation>La regla para fusionar los duplicados debe ser una de estas: {rules}.</translation>
    </message>
    <message>
      <location filename="../engine/core/duplicates.py" />
      <source>{count} points are at the same place as another point, for example at ({place}); remove them, or choose a way to merge points at the same place.</source>
      <translation>{count} puntos comparten ubicación con otro, por ejemplo en ({place}); elimínelos o elija una forma de fusionar los puntos de una misma ubicación.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>there are too few other points</source>
      <translation>no hay suficientes puntos restantes</translation>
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
      <source>This method works only in 2D; give two coordinates for each point.</source>
      <translation>Este método solo funciona en 2D; indique dos coordenadas por punto.</translation>
    </message>
    <message>
      <location filename="../engine/core/estimator.py" />
      <source>The samples have {samples} coordinates each but the targets have {targets}; give a row for each target, with the same columns as the samples.</source>
      <translation>Las muestras tienen {samples} coordenadas cada una, pero los objetivos tienen {targets}; indique una fila por objetivo, con las mismas columnas que las muestras.</translation>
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
      <source>The coordinates need a row for each point, and one to three columns.</source>
      <translation>Las coordenadas necesitan una fila por punto y de una a tres columnas.</translation>
    </message>
    <message>
      <location filename="../engine/core/samples.py" />
      <source>There are {points} points but {rows} rows of {name}; give one row for each point.</source>
      <translation>Hay {points} puntos, pero {rows} filas de {name}; indique una fila por punto.</translation>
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
      <source>The bounds must be a lower and a higher number for each censored sample, and NaN for the other samples.</source>
      <translation>Los límites deben ser un número inferior y otro superior para cada muestra censurada, y NaN para las demás.</translation>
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
      <source>a covariate has a class with no points, so the estimate is based on all the classes together and has a larger error</source>
      <translation>una covariable tiene una clase sin puntos, así que la estimación se basa en el conjunto de las clases y tiene un error mayor</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>The tension must be from 0 to 1.</source>
      <translation>La tensión debe estar entre 0 y 1.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Minimum curvature needs square cells; use a grid whose cells are square.</source>
      <translation>La mínima curvatura necesita celdas cuadradas; use una malla que las tenga.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Minimum curvature needs {columns} x {rows} cells at once to cover the map and all the points, but this computer has memory for about {most}; try a cell size of {suggestion}, or use a spline.</source>
      <translation>La mínima curvatura necesita {columns} x {rows} celdas a la vez para cubrir el mapa y todos los puntos, pero este equipo tiene memoria para unas {most}; pruebe con un tamaño de celda de {suggestion} o use un spline.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Points in the same cell, or under half a cell apart, were averaged, leaving {count}.</source>
      <translation>Se promediaron los puntos de una misma celda o a menos de media celda entre sí, y quedaron {count}.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>barriers block the way to every point</source>
      <translation>las barreras impiden llegar a cualquiera de los puntos</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>the surface was extended in a straight line beyond the grid</source>
      <translation>la superficie se prolongó en línea recta más allá de la malla</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>Leave-one-out validation uses a spline that approximates this surface. To validate the grid itself, choose K-fold.</source>
      <translation>La validación cruzada dejando uno fuera usa un spline que se aproxima a esta superficie. Para validar la propia malla, elija «K grupos (k-fold)».</translation>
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
      <source>The map differs by {misfit} from {count} point that is very close to others; smaller cells would follow it better.</source>
      <translation>El mapa difiere en {misfit} del valor de {count} punto muy próximo a otros; con celdas más pequeñas se ajustaría mejor.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/minimum_curvature.py" />
      <source>The map differs by up to {misfit} from {count} points that are very close to others; smaller cells would follow them better.</source>
      <translation>El mapa difiere hasta en {misfit} del valor de {count} puntos muy próximos a otros; con celdas más pequeñas se ajustaría mejor.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/curvature/multigrid.py" />
      <source>The calculation did not fully converge, so the surface may be off by about {error}; add some tension, or use larger cells.</source>
      <translation>El cálculo no convergió del todo, así que la superficie puede tener un error de alrededor de {error}; añada algo de tensión o use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/extremes.py" />
      <source>the estimate is far above or below all the measured values; set a search radius or a mask to map only near the points</source>
      <translation>la estimación queda muy por encima o por debajo de todos los valores medidos; indique un radio de búsqueda o una máscara para interpolar solo cerca de los puntos</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/extremes.py" />
      <source>the estimate is far above or below all the measured values; set a mask, or choose a method that overshoots less</source>
      <translation>la estimación queda muy por encima o por debajo de todos los valores medidos; indique una máscara o elija un método que oscile menos</translation>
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
      <source>The spline's kernel must be one of: {kernels}.</source>
      <translation>El núcleo del spline debe ser uno de estos: {kernels}.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/settings.py" />
      <source>The smoothing must be 0 or more; leave it empty to have it chosen.</source>
      <translation>El suavizado debe ser mayor o igual que 0; déjelo vacío para que se elija automáticamente.</translation>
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
      <source>For points with one coordinate, only the natural cubic spline is available, not "{kernel}"; leave the kernel at its default.</source>
      <translation>Para puntos con una sola coordenada solo está disponible el spline cúbico natural, no «{kernel}»; deje el núcleo predeterminado.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>The search settings and the knots were ignored: for points with one coordinate, a single spline is fitted to all of them.</source>
      <translation>Se ignoraron las opciones de búsqueda y los nudos: si los puntos tienen una sola coordenada, se ajusta un único spline a todos ellos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>The search settings were ignored: a B-spline is fitted to all the points at once.</source>
      <translation>Se ignoraron las opciones de búsqueda: un B-spline se ajusta a todos los puntos a la vez.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/splines/spline.py" />
      <source>The number of knots was not used: only a B-spline has knots.</source>
      <translation>No se usó el número de nudos: solo un B-spline tiene nudos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>A trend must have a degree from 1 to {degree}, and from 0 to {harmonics} harmonics.</source>
      <translation>Una tendencia debe tener un grado de 1 a {degree}, y de 0 a {harmonics} armónicos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>A local trend cannot have harmonics; set the harmonics to 0, or turn the local trend off.</source>
      <translation>Una tendencia local no admite armónicos; póngalos en 0 o desactive la tendencia local.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>The wavelength must be above 0; leave it empty to use the extent of the points.</source>
      <translation>La longitud de onda debe ser mayor que 0; déjela vacía para usar la extensión de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>A local trend of this degree needs at least {needed} points in each estimate; raise the maximum number of points, or lower the degree.</source>
      <translation>Una tendencia local de este grado necesita al menos {needed} puntos en cada estimación; aumente el máximo de puntos o reduzca el grado.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>The points lie on a line, so no trend surface can be fitted to them; use inverse distance.</source>
      <translation>Los puntos están alineados, así que no se les puede ajustar una superficie de tendencia; use distancia inversa.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>The points lie along too few lines to fit so complex a trend; lower the degree or the number of harmonics.</source>
      <translation>Los puntos se reparten en muy pocas líneas para ajustar una tendencia tan compleja; reduzca el grado o el número de armónicos.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>the nearby points were too few or lay on a line, so a trend of lower degree was used</source>
      <translation>los puntos cercanos eran muy pocos o estaban alineados, así que se usó una tendencia de menor grado</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/trend/trend_surface.py" />
      <source>This trend has {terms} terms and needs at least as many points, but has only {count}; add points, or lower the degree or the number of harmonics.</source>
      <translation>Esta tendencia tiene {terms} términos y necesita al menos otros tantos puntos, pero solo tiene {count}; añada puntos, o reduzca el grado o el número de armónicos.</translation>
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
      <source>the triangle there has a side longer than the limit</source>
      <translation>el triángulo de ese lugar tiene un lado mayor que el límite</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/triangulation.py" />
      <source>{count} point was not used, because it is too close to another for the size of the whole area. A stray point far from the rest can cause this; check the coordinates.</source>
      <translation>No se usó {count} punto, porque está demasiado cerca de otro en relación con el tamaño del área. La causa puede ser un punto muy alejado del resto; revise las coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/triangulation.py" />
      <source>{count} points were not used, because they are too close to others for the size of the whole area. A stray point far from the rest can cause this; check the coordinates.</source>
      <translation>No se usaron {count} puntos, porque están demasiado cerca de otros en relación con el tamaño del área. La causa puede ser un punto muy alejado del resto; revise las coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/triangles/triangulation.py" />
      <source>the place is outside the area enclosed by the points (their convex hull)</source>
      <translation>el lugar está fuera del área que encierran los puntos (su envolvente convexa)</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/inverse_distance.py" />
      <source>The variant must be one of: {variants}.</source>
      <translation>La variante debe ser una de estas: {variants}.</translation>
    </message>
    <message>
      <location filename="../engine/deterministic/weighting/inverse_distance.py" />
      <source>The power and the smoothing distance must be finite numbers, 0 or more.</source>
      <translation>La potencia y la distancia de suavizado deben ser números finitos, mayores o iguales que 0.</translation>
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
      <source>In the composites of "{name}", a result below a detection limit counts as half the limit, and a result above an upper limit counts as that limit. Any other text counts as not sampled.</source>
      <translation>En los compósitos de «{name}», un resultado por debajo de un límite de detección cuenta como la mitad del límite, y uno por encima de un límite superior cuenta como ese límite. Cualquier otro texto cuenta como no muestreado.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>the depth</source>
      <translation>la profundidad</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>{count} hole has no survey, and was taken as vertical.</source>
      <translation>{count} sondaje no tiene mediciones de desviación y se tomó como vertical.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>{count} holes have no survey, and were taken as vertical.</source>
      <translation>{count} sondajes no tienen mediciones de desviación y se tomaron como verticales.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Collars with no name or no height were left out.</source>
      <translation>Se excluyeron los collares sin nombre o sin cota.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>"{key}" has two different positions in the table of coordinates (line {line}); keep one of them.</source>
      <translation>«{key}» tiene dos ubicaciones distintas en la tabla de coordenadas (línea {line}); conserve solo una.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>the azimuth</source>
      <translation>el azimut</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>the dip</source>
      <translation>la inclinación</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Surveys of holes with no collar were left out.</source>
      <translation>Se excluyeron las mediciones de desviación de sondajes sin collar.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>No row of "{table}" has both a valid dip and a hole that is among the collars; check its columns.</source>
      <translation>Ninguna fila de «{table}» tiene a la vez una inclinación válida y un sondaje que figure entre los collares; revise sus columnas.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Surveys with no valid depth, azimuth or dip were left out.</source>
      <translation>Se excluyeron las mediciones de desviación sin profundidad, azimut o inclinación válidos.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>The hole "{hole}" turns right back on itself; check the signs of its dips.</source>
      <translation>El sondaje «{hole}» vuelve sobre sí mismo; revise los signos de sus inclinaciones.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Surveys at a depth already surveyed in the same hole were left out.</source>
      <translation>Se excluyeron las mediciones de desviación que repiten una profundidad del mismo sondaje.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Some holes turn by more than 45° between two surveys; they were drawn as the table says.</source>
      <translation>Hay sondajes que giran más de 45° entre dos mediciones; se trazaron tal como indica la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/holes.py" />
      <source>Some holes point upward; they were drawn as the table says.</source>
      <translation>Hay sondajes que apuntan hacia arriba; se trazaron tal como indica la tabla.</translation>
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
      <source>The names of the holes in the intervals, such as "{first}", match none in the collars, such as "{second}"; set "Column that names the holes".</source>
      <translation>Los nombres de sondaje de los tramos, como «{first}», no coinciden con ninguno de los collares, como «{second}»; indique «Columna con el nombre de los sondajes».</translation>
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
      <source>Some intervals overlap the interval above; composites use the mean of the overlapping values.</source>
      <translation>Hay tramos que se solapan con el anterior; los compósitos usan la media de los valores solapados.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/intervals.py" />
      <source>Some intervals have a gap above them, which is treated as not sampled.</source>
      <translation>Hay tramos con un hueco por encima, que se trata como no muestreado.</translation>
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
      <source>The column for {what} was not found in "{table}"; give its name or position in the advanced parameters. The columns are: {names}.</source>
      <translation>No se encontró en «{table}» la columna con {what}; indique su nombre o su posición en los parámetros avanzados. Las columnas son: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/drill_holes/tables.py" />
      <source>The columns used from "{table}" are {names}.</source>
      <translation>Las columnas usadas de «{table}» son {names}.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} of the {total} values are below a detection limit, so a mean or a median would be mostly guesswork. Report this count and the highest values instead.</source>
      <translation>{count} de los {total} valores están por debajo de un límite de detección, así que una media o una mediana serían poco más que una conjetura. Presente en su lugar este recuento y los valores más altos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} of the {total} values are below a detection limit. The statistics allow for them by regression on order statistics.</source>
      <translation>{count} de los {total} valores están por debajo de un límite de detección. Las estadísticas los tienen en cuenta mediante regresión sobre estadísticos de orden (ROS).</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Values reported as above a limit are taken as equal to it, so the mean and the spread are underestimated.</source>
      <translation>Los valores registrados como mayores que un límite se toman como iguales a él, así que la media y la dispersión quedan subestimadas.</translation>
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
      <source>{value} looks like a code for missing data; if it is, type it in "{label}".</source>
      <translation>{value} parece un código de dato faltante; si lo es, escríbalo en «{label}».</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{share} of the values equal the minimum, {value}, as happens at a detection limit. No transform can separate equal values; to map where a threshold is exceeded, use indicator kriging.</source>
      <translation>El {share} de los valores es igual al mínimo, {value}, como ocurre con un límite de detección. Ninguna transformación separa valores iguales; para ver dónde se supera un umbral, use el kriging de indicadores.</translation>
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
      <source>Use the normal scores transform, and check the extreme values for errors.</source>
      <translation>Use la transformación a puntuaciones normales y compruebe que los valores extremos no son errores.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Use the log transform, which brings the skewness to {skewness} (0 is symmetric).</source>
      <translation>Use la transformación logarítmica, con la que la asimetría pasa a {skewness} (0 indica simetría).</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>Use the Box-Cox transform (lambda {power}), which brings the skewness to {skewness} (0 is symmetric).</source>
      <translation>Use la transformación de Box-Cox (lambda {power}), con la que la asimetría pasa a {skewness} (0 indica simetría).</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>No strong clustering was found. Giving crowded points less weight (declustering) changes the mean from {mean} to {declustered}.</source>
      <translation>Los puntos no están muy agrupados. Al dar menos peso a los que están muy juntos (desagrupamiento), la media pasa de {mean} a {declustered}.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>The points are clustered. Giving crowded points less weight (declustering) changes the mean from {mean} to {declustered}. Kriging allows for clusters by itself; for statistics of the whole area, use declustering weights.</source>
      <translation>Los puntos están agrupados. Al dar menos peso a los que están muy juntos (desagrupamiento), la media pasa de {mean} a {declustered}. El kriging ya tiene en cuenta el agrupamiento; para las estadísticas de toda el área, use pesos de desagrupamiento.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>No two points share a location.</source>
      <translation>No hay dos puntos en la misma ubicación.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} point has the same location as another, and their values differ by up to {difference}. The interpolation tools average such points, unless you choose another rule.</source>
      <translation>{count} punto tiene la misma ubicación que otro, y sus valores difieren hasta en {difference}. Las herramientas de interpolación promedian esos puntos, salvo que elija otra regla.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>{count} points have the same location as another, and their values differ by up to {difference}. The interpolation tools average such points, unless you choose another rule.</source>
      <translation>{count} puntos tienen la misma ubicación que otro, y sus valores difieren hasta en {difference}. Las herramientas de interpolación promedian esos puntos, salvo que elija otra regla.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>A curved trend across the area explains {share} of the variance, and a linear trend explains {plane}. Try a quadratic trend in the variogram and in kriging, or a covariate that accounts for the trend.</source>
      <translation>Una tendencia curva a lo largo del área explica el {share} de la varianza, y una lineal, el {plane}. Pruebe con una tendencia cuadrática en el variograma y en el kriging, o con una covariable que explique la tendencia.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>No strong trend was found: a linear trend across the area explains {share} of the variance.</source>
      <translation>No se encontró una tendencia fuerte: una tendencia lineal a lo largo del área explica el {share} de la varianza.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/advice.py" />
      <source>A steady slope across the area explains {share} of the variance. Try a linear trend in the variogram and in kriging.</source>
      <translation>Un gradiente constante a lo largo del área explica el {share} de la varianza. Pruebe con una tendencia lineal en el variograma y en el kriging.</translation>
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
      <translation>Una clase tiene menos de {count} puntos, así que su indicador blando es poco preciso; use menos clases.</translation>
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
      <source>Rank (1 is the lowest value)</source>
      <translation>Rango (1 es el valor más bajo)</translation>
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
      <source>Soft indicator: chance of not exceeding {limit}</source>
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
      <source>The values of "{name}" run from {low} to {high}, and none is between the cut-offs; move the cut-offs, or leave them empty.</source>
      <translation>Los valores de «{name}» van de {low} a {high}, y ninguno queda entre los valores de corte; cambie los valores de corte o déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>The tests need at least 3 values of "{name}"; add points.</source>
      <translation>Las pruebas necesitan al menos 3 valores de «{name}»; añada puntos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>"{name}" is skewed, so ordinary values in its long tail may be flagged by mistake; choose a transform.</source>
      <translation>«{name}» tiene una distribución asimétrica, así que pueden marcarse por error valores de su cola que no son atípicos; elija una transformación.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>The multivariate test needs {needed} features with a value in every field, and there are {count}; choose fewer fields.</source>
      <translation>La prueba multivariante necesita {needed} objetos con valor en todos los campos, y hay {count}; elija menos campos.</translation>
    </message>
    <message>
      <location filename="../engine/exploring/outliers.py" />
      <source>One of the fields {names} can be calculated from the others, as happens with a copy or with percentages that add up to 100; leave one of them out.</source>
      <translation>Uno de los campos {names} se puede calcular a partir de los demás, como ocurre con una copia o con porcentajes que suman 100; excluya uno de ellos.</translation>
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
      <source>The statistics come from a random sample of {count} of the {total} cells with a value. Over all the cells, the values run from {low} to {high}.</source>
      <translation>Las estadísticas proceden de una muestra aleatoria de {count} de las {total} celdas con valor. En el conjunto de las celdas, los valores van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/class_names.py" />
      <source>The raster's list of classes is damaged; run the simulation again.</source>
      <translation>La lista de clases del ráster está dañada; vuelva a ejecutar la simulación.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/conversion.py" />
      <source>"{name}" was written with every digit, but QGIS reads only 7 significant digits from an XYZ file.</source>
      <translation>«{name}» se escribió con todos los dígitos, pero QGIS solo lee 7 cifras significativas de un archivo XYZ.</translation>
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
      <source>Some cells came out equal to the nodata value, {code}, and were changed by a millionth or less so that they still show on the map; choose a nodata value far from your data.</source>
      <translation>Algunas celdas resultaron iguales al valor de «sin datos», {code}, y se modificaron en una millonésima o menos para que sigan viéndose en el mapa; elija un valor de «sin datos» alejado de los suyos.</translation>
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
      <source>This raster has no record of Variogrid's settings (a recipe); choose a raster that Variogrid made.</source>
      <translation>Este ráster no guarda la configuración de Variogrid (la receta); elija un ráster creado con Variogrid.</translation>
    </message>
    <message>
      <location filename="../engine/io/raster_files/recipe.py" />
      <source>This raster was made by a newer Variogrid; update the plugin to read its recipe.</source>
      <translation>Este ráster se creó con una versión más reciente de Variogrid; actualice el complemento para leer su receta.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Cannot write "{path}" ({cause}); free some space, close any program that is using it, or choose another place.</source>
      <translation>No se puede escribir «{path}» ({cause}); libere espacio, cierre cualquier programa que lo esté usando o elija otra ubicación.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Two outputs are set to "{path}"; give each its own file.</source>
      <translation>Dos salidas se guardarían en «{path}»; elija un archivo distinto para cada una.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>"{name}" would replace the .prj file of the shapefile with the same name; choose another name.</source>
      <translation>«{name}» reemplazaría el archivo .prj del shapefile del mismo nombre; elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" has non-detects, so it is kept as a text field. Variogrid's tools can still use it.</source>
      <translation>«{name}» tiene valores no detectados, así que se conserva como campo de texto. Aun así, las herramientas de Variogrid pueden usarlo.</translation>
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
      <source>In "{text}" on line {line}, the comma or point could separate either decimals or thousands; choose the decimal mark.</source>
      <translation>En «{text}», en la línea {line}, la coma o el punto podría separar decimales o miles; elija el signo decimal.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The comma or point in "{text}" on line {line} was read as a thousands separator, because other numbers use a different decimal mark; if that is wrong, choose the decimal mark.</source>
      <translation>La coma o el punto de «{text}», en la línea {line}, se leyó como separador de miles, porque otros números usan otro signo decimal; si no es así, elija el signo decimal.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The same column was chosen for x and y; choose two different columns.</source>
      <translation>Se eligió la misma columna para x e y; elija dos distintas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>x was read from "{x}" and y from "{y}".</source>
      <translation>La x se leyó de «{x}», y la y, de «{y}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The table has no header, so column {x} was taken as x and column {y} as y; if that is wrong, give the columns of x and y.</source>
      <translation>La tabla no tiene encabezado, así que la columna {x} se tomó como x y la columna {y} como y; si no es así, indique las columnas de x e y.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>This table of drill holes has no x and y; open it with Import drill holes, along with the table of collars.</source>
      <translation>Esta tabla de sondajes no tiene x ni y; ábrala con Importar sondajes, junto con la tabla de collares.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The columns of x and y could not be recognised; give their names or positions. The columns are: {names}.</source>
      <translation>No se reconocieron las columnas de x e y; indique sus nombres o posiciones. Las columnas son: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The hemisphere letter on line {line} shows that "{name}" is not the {axis} coordinate; swap the columns of x and y.</source>
      <translation>La letra del hemisferio en la línea {line} muestra que «{name}» no es la coordenada {axis}; intercambie las columnas de x e y.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>The values of "{name}" were made negative, because the column's name says that they are south or west.</source>
      <translation>Los valores de «{name}» se pasaron a negativos, porque el nombre de la columna indica sur u oeste.</translation>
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
      <source>For now, the column is kept as text.</source>
      <translation>Por ahora, la columna se conserva como texto.</translation>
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
      <source>The levels are unevenly spaced, so the file needs coordinates; choose the layout "Coordinates on each row".</source>
      <translation>Los niveles no son equidistantes, así que el archivo necesita coordenadas; elija la disposición «Coordenadas en cada fila».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>A cell with no value is written as {code}.</source>
      <translation>Una celda sin valor se escribe como {code}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>This format cannot store the CRS, so make a note of it: {crs}.</source>
      <translation>Este formato no puede guardar el SRC, así que anótelo: {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>The file was written as GEO-EAS text, although its name suggests a spreadsheet; for a spreadsheet, end its name in .xlsx.</source>
      <translation>El archivo se escribió como texto GEO-EAS, aunque su extensión es de hoja de cálculo; para obtener una hoja de cálculo, use la extensión .xlsx.</translation>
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
      <source>{count} cell has no value and was left out; to keep it, set "Value that means missing".</source>
      <translation>{count} celda no tiene valor y se omitió; para conservarla, indique «Valor que significa sin dato».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/export.py" />
      <source>{count} cells have no value and were left out; to keep them, set "Value that means missing".</source>
      <translation>{count} celdas no tienen valor y se omitieron; para conservarlas, indique «Valor que significa sin dato».</translation>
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
      <source>These MATLAB variables have a different size and were not read: {names}.</source>
      <translation>Estas variables de MATLAB tienen otras dimensiones y no se leyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/matlab.py" />
      <source>The MATLAB file is damaged, is of version 7.3, or holds no plain arrays; save the arrays with the option -v7, or a table with writetable.</source>
      <translation>El archivo de MATLAB está dañado, es de la versión 7.3 o no contiene matrices simples; guarde las matrices con la opción -v7, o una tabla con writetable.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/formats/matlab.py" />
      <source>The matrix has far more columns than rows, so each column was read as a point.</source>
      <translation>La matriz tiene muchas más columnas que filas, así que cada columna se leyó como un punto.</translation>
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
      <translation>Leyendo la hoja «{name}».</translation>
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
      <source>The number of cells in the file's header differs from the grid definition that you typed; check the definition.</source>
      <translation>El número de celdas del encabezado del archivo no coincide con la definición de la malla que usted escribió; revísela.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The rows have no coordinates; type the grid's definition, or give the columns of x and y.</source>
      <translation>Las filas no tienen coordenadas; escriba la definición de la malla o indique las columnas de x e y.</translation>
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
      <source>A 3D grid holds one variable, so only "{name}" was read. To read another, choose it from: {names}.</source>
      <translation>Una malla 3D contiene una sola variable, así que solo se leyó «{name}». Para leer otra, elíjala entre estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file has {rows} rows, which is not a multiple of the grid's {cells} cells; check the grid's definition.</source>
      <translation>El archivo tiene {rows} filas, y ese número no es múltiplo de las {cells} celdas de la malla; revise la definición de la malla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file has {count} times as many rows as the grid has cells, so it was read as {count} realisations (simulated maps).</source>
      <translation>El archivo tiene {count} filas por cada celda de la malla, así que se leyó como {count} realizaciones (mapas simulados).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>A 3D grid holds one realisation, so only the first was read.</source>
      <translation>Una malla 3D contiene una sola realización, así que solo se leyó la primera.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>The file would give more bands than a raster can hold; check the grid's definition.</source>
      <translation>El archivo daría más bandas de las que admite un ráster; revise la definición de la malla.</translation>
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
      <source>{count} cell has no row in the file, and was set to nodata.</source>
      <translation>{count} celda no tiene fila en el archivo y quedó sin datos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/grids.py" />
      <source>{count} cells have no row in the file, and were set to nodata.</source>
      <translation>{count} celdas no tienen fila en el archivo y quedaron sin datos.</translation>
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
      <source>The columns from "{first}" to "{last}" look like a separate table: they stand apart, and fill different rows from the coordinates. If they are, their values do not belong to these points; move them to their own sheet.</source>
      <translation>Las columnas de «{first}» a «{last}» parecen otra tabla: están separadas y ocupan filas distintas de las de las coordenadas. Si es así, sus valores no corresponden a estos puntos; muévalas a otra hoja.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The file holds two tables side by side, and "{key}" appears twice in the table of coordinates (line {line}); keep one row for it, or move the results to their own sheet.</source>
      <translation>El archivo contiene dos tablas contiguas, y «{key}» aparece dos veces en la de coordenadas (línea {line}); deje una sola fila, o mueva los resultados a otra hoja.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The file holds two tables side by side; {count} result was matched to its coordinates by "{name}".</source>
      <translation>El archivo contiene dos tablas contiguas; {count} resultado se unió a sus coordenadas mediante «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/joining.py" />
      <source>The file holds two tables side by side; {count} results were matched to their coordinates by "{name}".</source>
      <translation>El archivo contiene dos tablas contiguas; {count} resultados se unieron a sus coordenadas mediante «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/lattice.py" />
      <source>The grid's definition needs three numbers for each axis (x, y and, in 3D, z): the number of cells, the centre of the first cell and the cell size, as in: 50 0.5 1; 40 0.5 1</source>
      <translation>La definición de la malla necesita tres números por eje (dos ejes, o tres en 3D): el número de celdas, el centro de la primera celda y el tamaño de celda, como en: 50 0.5 1; 40 0.5 1</translation>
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
      <source>Line {line} has {found} values for {width} columns, and it is unclear which are missing; write NaN for each missing value, or correct the header.</source>
      <translation>La línea {line} tiene {found} valores para {width} columnas y no se sabe cuáles faltan; escriba NaN en lugar de cada valor que falte, o corrija el encabezado.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/limits.py" />
      <source>The file holds {size} MB, and the limit on this computer is {limit} MB; split it.</source>
      <translation>El archivo ocupa {size} MB, y el límite en este equipo es de {limit} MB; divídalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/limits.py" />
      <source>Line {line} is longer than the limit of {limit} characters; save the table with each row on its own line.</source>
      <translation>La línea {line} supera el límite de {limit} caracteres; guarde la tabla con una fila por línea.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/limits.py" />
      <source>The table has {count} columns, and the limit is {limit}; keep only those you need.</source>
      <translation>La tabla tiene {count} columnas, y el límite es {limit}; deje solo las que necesite.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>The results and the coordinates are already in the same table; leave the separate table of coordinates empty.</source>
      <translation>Los resultados y las coordenadas ya están en la misma tabla; deje vacío «Tabla de coordenadas aparte».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>The tables were joined on "{first}" and "{second}".</source>
      <translation>Las tablas se unieron por «{first}» y «{second}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>{count} result was skipped, since its place is not in the table of coordinates: {names}.</source>
      <translation>Se omitió {count} resultado, porque su sitio no está en la tabla de coordenadas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>{count} results were skipped, since their places are not in the table of coordinates: {names}.</source>
      <translation>Se omitieron {count} resultados, porque sus sitios no están en la tabla de coordenadas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>These places have no result: {names}.</source>
      <translation>Estos sitios no tienen ningún resultado: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/locating.py" />
      <source>The two tables have no place names in common; give the column that names the place in both. The columns of the results are {first}; those of the coordinates are {second}.</source>
      <translation>Las dos tablas no tienen ningún nombre de sitio en común; indique la columna con el nombre del sitio en ambas. Las columnas de los resultados son {first}; las de las coordenadas son {second}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/names.py" />
      <source>No column is called "{name}", or several are; give the name or the position of one of: {names}.</source>
      <translation>Ninguna columna se llama «{name}», o hay varias con ese nombre; indique el nombre o la posición de una de estas: {names}.</translation>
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
      <source>"{name}" holds {count} different names, too many to be analytes; choose the column that names each analyte.</source>
      <translation>«{name}» contiene {count} nombres distintos, demasiados para ser analitos; elija la columna con el nombre de cada analito.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>These columns differ from one analyte to the next, and were left out: {names}.</source>
      <translation>Estas columnas cambian de un analito a otro y se omitieron: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>Some results repeat an analyte at the same place and date, so each repeat became a separate point. Repeats: {count}.</source>
      <translation>Algunos resultados repiten un analito en el mismo sitio y fecha, así que cada repetición pasó a ser un punto aparte. Repeticiones: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>"{name}" is in "{unit}" on line {line} and in "{other}" elsewhere, and these units cannot be converted; correct the unit, or use a different analyte name for each unit.</source>
      <translation>«{name}» está en «{unit}» en la línea {line} y en «{other}» en otras, y estas unidades no se pueden convertir; corrija la unidad, o use un nombre de analito distinto para cada unidad.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spreading.py" />
      <source>"{name}" was converted to {unit} from {others}.</source>
      <translation>«{name}» se convirtió de {others} a {unit}.</translation>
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
      <source>In "{name}", "{first}" has the day first but "{second}" has the month first; write all the dates in the same way.</source>
      <translation>En «{name}», «{first}» empieza por el día, pero «{second}» empieza por el mes; escriba todas las fechas de la misma manera.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/dates.py" />
      <source>In "{name}", "{text}" could have the day or the month first, and no other date settles it; write dates as 2024-03-25, or choose their order in Import points.</source>
      <translation>En «{name}», «{text}» podría tener primero el día o el mes, y ninguna otra fecha lo aclara; escriba las fechas como 2024-03-25, o elija su orden en Importar puntos.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/missing_codes.py" />
      <source>"{name}" holds {code} in {count} row, which looks like a code for no data. If it is, type it in "Value that means missing", or empty that cell.</source>
      <translation>«{name}» contiene {code} en {count} fila, y parece un código de dato ausente. Si lo es, escríbalo en «Valor que significa sin dato», o vacíe esa celda.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/missing_codes.py" />
      <source>"{name}" holds {code} in {count} rows, which looks like a code for no data. If it is, type it in "Value that means missing", or empty those cells.</source>
      <translation>«{name}» contiene {code} en {count} filas, y parece un código de dato ausente. Si lo es, escríbalo en «Valor que significa sin dato», o vacíe esas celdas.</translation>
    </message>
    <message>
      <location filename="../engine/io/text/missing_codes.py" />
      <source>{code} occurs in the data, so it cannot also stand for missing values; give another number, or leave it empty.</source>
      <translation>{code} aparece en los datos, así que no puede significar también «sin dato»; indique otro número o déjelo vacío.</translation>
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
      <source>The allowance for the model's uncertainty must be a factor above 0, optionally followed by an extra error, as in 1.2; 0.05.</source>
      <translation>El margen por la incertidumbre del modelo debe ser un factor mayor que 0, seguido opcionalmente de un error adicional, como en 1.2; 0.05.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>Kriging could not use all the points at once with this model, so each estimate uses only nearby points; a larger nugget may help.</source>
      <translation>Con este modelo el kriging no pudo usar todos los puntos a la vez, así que cada estimación usa solo los cercanos; un efecto pepita mayor puede ayudar.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>This method needs covariates; add at least one to the samples.</source>
      <translation>Este método necesita covariables; añada al menos una a las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>Fitting a variogram with this trend needs {count} points or more; choose a simpler trend.</source>
      <translation>Para ajustar un variograma con esta tendencia hacen falta {count} puntos o más; elija una tendencia más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>Kriging with a transform</source>
      <translation>El kriging con transformación</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>A model with only a nugget cannot be used for lines or polygons, because the nugget averages out over them; add a structure such as spherical, or leave the model empty.</source>
      <translation>Un modelo de efecto pepita puro no sirve para líneas ni polígonos, porque se anula al promediar sobre ellos; añada una estructura, como spherical, o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/base.py" />
      <source>The model's nugget averages out over lines and polygons, so their values are taken as exact. If the model was fitted to drill cores, give {nugget} as the core nugget too.</source>
      <translation>El efecto pepita del modelo se anula al promediar sobre líneas y polígonos, así que sus valores se toman como exactos. Si el modelo se ajustó a testigos de sondaje, indique también {nugget} como efecto pepita de los testigos.</translation>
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
      <source>The type of cokriging must be one of: {kinds}.</source>
      <translation>El tipo de cokriging debe ser uno de estos: {kinds}.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>A known mean cannot be combined with a trend or covariates; remove those, or choose ordinary kriging or cokriging, which estimates the mean.</source>
      <translation>Una media conocida no se puede combinar con una tendencia ni con covariables; quítelas, o elija el kriging o cokriging ordinario, que estima la media.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>Coordinates need the same columns for every variable.</source>
      <translation>Las coordenadas necesitan las mismas columnas en todas las variables.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>All the points of "{name}" lie outside the area of the primary variable, so they cannot improve its map; check the layer and its CRS.</source>
      <translation>Todos los puntos de «{name}» quedan fuera del área de la variable primaria, así que no pueden mejorar su mapa; revise la capa y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>secondary {number}</source>
      <translation>secundaria {number}</translation>
    </message>
    <message>
      <location filename="../engine/kriging/cokriging.py" />
      <source>Standardized cokriging</source>
      <translation>El cokriging estandarizado</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>Collocated cokriging's Markov model trusts these rasters too much: the cross-validation errors are {share} larger than it expects. Kriging with the rasters as covariates should do better.</source>
      <translation>El modelo de Markov del cokriging colocalizado confía demasiado en estos rásteres: los errores de validación cruzada son un {share} mayores de lo previsto. El kriging con los rásteres como covariables debería dar mejor resultado.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>Collocated cokriging needs points; for lines or polygons, use kriging with covariates.</source>
      <translation>El cokriging colocalizado necesita puntos; para líneas o polígonos, use kriging con covariables.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>Give a mean, and a variance of 0 or more, for each covariate.</source>
      <translation>Indique para cada covariable una media y una varianza mayor o igual que 0.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>covariate {number}</source>
      <translation>covariable {number}</translation>
    </message>
    <message>
      <location filename="../engine/kriging/collocated.py" />
      <source>The correlations that you gave were ignored, because a model of all the variables already includes their correlations.</source>
      <translation>Se ignoraron las correlaciones indicadas, porque un modelo de todas las variables ya incluye sus correlaciones.</translation>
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
      <source>"{name}" was left out of the trend, because it is the same at every point or adds nothing to the other terms.</source>
      <translation>«{name}» se excluyó de la tendencia, porque vale lo mismo en todos los puntos o no añade nada a los demás términos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/drift.py" />
      <source>The degree of the trend must be 0, 1 or 2.</source>
      <translation>El grado de la tendencia debe ser 0, 1 o 2.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/expected_values.py" />
      <source>"{name}" is below its detection limit ({limits}) at all {total} points, so there is nothing to map.</source>
      <translation>«{name}» está por debajo de su límite de detección ({limits}) en los {total} puntos, así que no hay nada que cartografiar.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/expected_values.py" />
      <source>"{name}" was detected at only {count} of {total} points, with the value {highest}; elsewhere it is below its limit ({limits}). That is too little to map, so show the points themselves.</source>
      <translation>«{name}» solo se detectó en {count} de {total} puntos, con el valor {highest}; en los demás está por debajo del límite de detección ({limits}). No basta para interpolar un mapa; represente solo los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/expected_values.py" />
      <source>"{name}" was detected at only {count} of {total} points, with values up to {highest}; elsewhere it is below its limit ({limits}). That is too little to map, so show the points themselves.</source>
      <translation>«{name}» solo se detectó en {count} de {total} puntos, con valores de hasta {highest}; en los demás está por debajo del límite de detección ({limits}). No basta para interpolar un mapa; represente solo los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/method.py" />
      <source>Regression kriging</source>
      <translation>El kriging de regresión</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>The variogram model is for several variables, but this tool maps one; type single numbers instead of matrices, or use cokriging.</source>
      <translation>El modelo de variograma es de varias variables, pero esta herramienta interpola una sola; escriba números en lugar de matrices, o use cokriging.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>Kriging with a known mean needs a model that levels off at a sill, such as spherical; choose such a model, or an unknown mean.</source>
      <translation>El kriging con media conocida necesita un modelo con meseta, como spherical; elija un modelo así, o una media desconocida.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>The variogram model is zero everywhere; give it a sill, or leave it empty.</source>
      <translation>El modelo de variograma es cero en todas partes; dele una meseta o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>The variogram model implies a variance of {expected}, but the data have a variance of {variance}, so the standard errors will be wrong; check the sill and the units of the range, or leave the model empty.</source>
      <translation>El modelo de variograma implica una varianza de {expected}, pero la de los datos es {variance}, así que los errores estándar serán incorrectos; revise la meseta y las unidades del alcance, o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>There are {count} variables, so each coefficient of the model must be a {count} x {count} matrix, as in "[0.6, 0.4; 0.4, 0.5] spherical(900)" for two; or leave the model empty.</source>
      <translation>Hay {count} variables, así que cada coeficiente del modelo debe ser una matriz de {count} x {count}, como en «[0.6, 0.4; 0.4, 0.5] spherical(900)» para dos; o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>{what} needs a model that levels off at a sill, such as spherical; choose such a model, or leave the model empty.</source>
      <translation>{what} necesita un modelo con meseta, como spherical; elija un modelo así o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/model_checks.py" />
      <source>Give {count} means, first that of the primary variable and then one for each secondary variable, or leave them empty.</source>
      <translation>Indique {count} medias, primero la de la variable primaria y luego una por cada secundaria, o déjelas vacías.</translation>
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
      <source>The nugget was raised to {nugget} to prevent wild estimates: the model is too smooth for these points, or some of them nearly coincide.</source>
      <translation>El efecto pepita se elevó a {nugget} para evitar estimaciones absurdas: el modelo es demasiado suave para estos puntos, o algunos casi coinciden.</translation>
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
      <source>the nearby points were not enough to fit the trend, so the trend of all the points was used</source>
      <translation>los puntos cercanos no bastaron para ajustar la tendencia, así que se usó la de todos los puntos</translation>
    </message>
    <message>
      <location filename="../engine/mapping/cyclic.py" />
      <source>The cycle of angles must be above 0: use 360 for directions in degrees, or 180 for orientations such as strikes.</source>
      <translation>El ciclo de los ángulos debe ser mayor que 0: use 360 para direcciones en grados, o 180 para orientaciones como los rumbos de estratos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/cyclic.py" />
      <source>Angles cannot be mapped with a transform or a known mean; remove those settings.</source>
      <translation>Los ángulos no se pueden interpolar con una transformación ni con una media conocida; quite esas opciones.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/cyclic.py" />
      <source>Quantiles cannot be computed for angles; remove them, and use the standard error instead.</source>
      <translation>No se pueden calcular cuantiles de ángulos; quítelos y use en su lugar el error estándar.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/gridding.py" />
      <source>Nothing could be estimated ({reasons}); widen the search, or check that the area to map is near the points.</source>
      <translation>No se pudo estimar nada ({reasons}); amplíe la vecindad de búsqueda o compruebe que el área del mapa está cerca de los puntos.</translation>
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
      <source>the mean covers only the part that could be estimated</source>
      <translation>la media abarca solo la parte que se pudo estimar</translation>
    </message>
    <message>
      <location filename="../engine/probability/cumulative.py" />
      <source>The values run from {low} to {high}, all on one side of the threshold {threshold}, so they say little about the chance of crossing it; check the threshold's units.</source>
      <translation>Los valores van de {low} a {high} y quedan todos a un mismo lado del umbral {threshold}, así que dicen poco sobre la probabilidad de cruzarlo; revise las unidades del umbral.</translation>
    </message>
    <message>
      <location filename="../engine/probability/histogram.py" />
      <source>The distribution is taken to run from {lowest} to {highest}.</source>
      <translation>Se supone que la distribución va de {lowest} a {highest}.</translation>
    </message>
    <message>
      <location filename="../engine/probability/histogram.py" />
      <source>The mean is {mean} with the points' declustering weights and {plain} without.</source>
      <translation>La media es {mean} con los pesos de desagrupamiento de los puntos y {plain} sin ellos.</translation>
    </message>
    <message>
      <location filename="../engine/probability/histogram.py" />
      <source>{share} of the points have the same value, {value}. To give them normal scores, they were ranked by the values around them. The indicator method does not need this step.</source>
      <translation>El {share} de los puntos tiene el mismo valor, {value}. Para asignarles puntuaciones normales, se ordenaron según los valores que los rodean. El método de indicadores no necesita este paso.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>Values that are classes have no quantiles; leave the quantiles empty, and skip that output.</source>
      <translation>Los valores que son clases no tienen cuantiles; deje vacíos los cuantiles y omita esa salida.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>Every point has the same value, so the points cannot be ranked; choose another method.</source>
      <translation>Todos los puntos tienen el mismo valor, así que no se pueden ordenar; elija otro método.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>Indicators give poor quantiles below 0.1 or above 0.9: the interval between them comes out too wide. Multi-Gaussian kriging estimates them better.</source>
      <translation>Los indicadores estiman mal los cuantiles por debajo de 0.1 o por encima de 0.9: el intervalo entre ellos resulta demasiado ancho. El kriging multigaussiano los estima mejor.</translation>
    </message>
    <message>
      <location filename="../engine/probability/indicator.py" />
      <source>the soft data have no value, so the overall proportion was used as the prior probability</source>
      <translation>los datos blandos no tienen valor, así que se usó la proporción global como probabilidad a priori</translation>
    </message>
    <message>
      <location filename="../engine/probability/models.py" />
      <source>The variogram model must describe the normal scores, whose variance is 1, but its sill is {sill}; rescale it to a sill of 1, or leave it empty to have one fitted.</source>
      <translation>El modelo de variograma debe describir las puntuaciones normales, cuya varianza es 1, pero su meseta es {sill}; reescálelo a una meseta de 1, o déjelo vacío para que se ajuste uno.</translation>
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
      <location filename="../engine/rasters/class_limits.py" />
      <source>The class limits were read as {limits}. Type them from the lowest to the highest, each only once, and give any rates in that same order.</source>
      <translation>Los límites de clase se leyeron como {limits}. Escríbalos de menor a mayor, sin repetir ninguno, y, si indica dosis, póngalas en ese mismo orden.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/class_limits.py" />
      <source>{high} or less</source>
      <translation>{high} o menos</translation>
    </message>
    <message>
      <location filename="../engine/rasters/class_limits.py" />
      <source>over {low}, up to {high}</source>
      <translation>más de {low}, hasta {high}</translation>
    </message>
    <message>
      <location filename="../engine/rasters/class_limits.py" />
      <source>over {low}</source>
      <translation>más de {low}</translation>
    </message>
    <message>
      <location filename="../engine/rasters/clustering.py" />
      <source>The cells take only {count} different values; ask for that many zones or fewer.</source>
      <translation>Las celdas solo toman {count} valores distintos; pida ese número de zonas o menos.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/clustering.py" />
      <source>Every cell has the same value, so there are no zones; choose another map.</source>
      <translation>Todas las celdas tienen el mismo valor, así que no hay zonas; elija otro mapa.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/clustering.py" />
      <source>"{name}" has the same value everywhere, so it has no effect on the zones.</source>
      <translation>«{name}» tiene el mismo valor en todas partes, así que no influye en las zonas.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/contours.py" />
      <source>A contour interval of {interval} gives more than {most} levels; try {suggestion}, or leave it empty.</source>
      <translation>Un intervalo de {interval} entre isolíneas da más de {most} niveles; pruebe con {suggestion}, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/contours.py" />
      <source>The contours could not be traced ({cause}).</source>
      <translation>No se pudieron trazar las isolíneas ({cause}).</translation>
    </message>
    <message>
      <location filename="../engine/rasters/outlines.py" />
      <source>The zones are too speckled to turn into polygons in this computer's memory; set a smallest patch, or smooth the maps first.</source>
      <translation>Las zonas están demasiado fragmentadas para convertirlas en polígonos con la memoria de este equipo; indique una mancha mínima o suavice antes los mapas.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/patches.py" />
      <source>The zones have too many small patches for this computer's memory; smooth the maps first, or give them larger cells.</source>
      <translation>Las zonas tienen demasiadas manchas pequeñas para la memoria de este equipo; suavice antes los mapas o use celdas más grandes.</translation>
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
      <source>The view shows a sample of {columns} x {rows} cells from the raster.</source>
      <translation>La vista muestra una selección de {columns} x {rows} celdas del ráster.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/scene.py" />
      <source>The view shows {shown} of the {count} points.</source>
      <translation>La vista muestra {shown} de los {count} puntos.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>"{name}" is not a 3D grid; choose a raster whose bands are named by height, as in "z=12.5".</source>
      <translation>«{name}» no es una malla 3D; elija un ráster en el que el nombre de cada banda sea su cota, como en «z=12.5».</translation>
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
      <source>No level lies at those heights; the grid's levels run from {bottom} to {top} ({count} in all).</source>
      <translation>No hay ningún nivel a esas cotas; los niveles de la malla van de {bottom} a {top} ({count} en total).</translation>
    </message>
    <message>
      <location filename="../engine/rasters/slicing.py" />
      <source>The extent holds no cell of the raster; check its position and its CRS.</source>
      <translation>La extensión no contiene ninguna celda del ráster; revise su ubicación y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/smoothing.py" />
      <source>Refining by {factor} gives over 2 billion cells; use at most {most}, or clip the raster first.</source>
      <translation>Un factor de refinamiento de {factor} da más de 2000 millones de celdas; use como máximo {most} o recorte antes el ráster.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/stack.py" />
      <source>"{name}" has no value over "{first}"; check that they overlap, and their CRS.</source>
      <translation>«{name}» no tiene ningún valor sobre «{first}»; compruebe que se superponen y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>Zone {number}</source>
      <translation>Zona {number}</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>{zone} (rate {rate})</source>
      <translation>{zone} (dosis {rate})</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>"{name}" has no CRS, so its hectares are unknown. A smallest patch and rates both need them: set the layer's CRS.</source>
      <translation>«{name}» no tiene SRC, así que no se conocen sus hectáreas. Tanto la mancha mínima como las dosis las necesitan: asigne el SRC de la capa.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>A rate must be 0 or more; give 0 for a zone that gets nothing.</source>
      <translation>Una dosis debe ser 0 o más; indique 0 para la zona que no recibe nada.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>There are {zones} zones but {count} rate ({rates}).</source>
      <translation>Hay {zones} zonas, pero {count} dosis ({rates}).</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>There are {zones} zones but {count} rates ({rates}).</source>
      <translation>Hay {zones} zonas, pero {count} dosis ({rates}).</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>Give one rate for each of these classes, in this order: {classes}.</source>
      <translation>Indique una dosis para cada una de estas clases, en este orden: {classes}.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>Give one rate for each zone, starting with zone 1, or set the number of zones to match.</source>
      <translation>Indique una dosis para cada zona, empezando por la zona 1, o ajuste el número de zonas para que coincida.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>The raster has too many cells for this computer's memory: there are {cells}, and {most} would fit. Clip the first raster, or give it cells of {size} or more.</source>
      <translation>El ráster tiene demasiadas celdas para la memoria de este equipo: hay {cells} y cabrían {most}. Recorte el primer ráster o use celdas de {size} o más.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>No cell has a value in every raster; check that they overlap, and their CRS.</source>
      <translation>Ninguna celda tiene valor en todos los rásteres; compruebe que se superponen y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>{count} cell has no zone because one of the rasters has no value there.</source>
      <translation>{count} celda no tiene zona porque uno de los rásteres no tiene valor en ella.</translation>
    </message>
    <message>
      <location filename="../engine/rasters/zones.py" />
      <source>{count} cells have no zone because one of the rasters has no value there.</source>
      <translation>{count} celdas no tienen zona porque uno de los rásteres no tiene valor en ellas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/panels.py" />
      <source>Each colour is a class.</source>
      <translation>Cada color es una clase.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/panels.py" />
      <source>The maps show one of the {count} levels, at height {height}.</source>
      <translation>Los mapas muestran uno de los {count} niveles, el de la cota {height}.</translation>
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
      <source>Each dot shows how much pairs of points differ at that distance: half their mean squared difference, or semivariance. Larger dots are based on more pairs.</source>
      <translation>Cada círculo muestra cuánto difieren los pares de puntos separados por esa distancia: la mitad de su diferencia cuadrática media, o semivarianza. Los círculos más grandes se basan en más pares.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Points are alike up to about {range} {unit} apart (the range).</source>
      <translation>Los puntos se parecen hasta una distancia aproximada de {range} {unit} (el alcance).</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>Points are alike up to about {major} {unit} apart along azimuth {azimuth}°, and {minor} {unit} across it (the ranges).</source>
      <translation>Los puntos se parecen hasta una distancia aproximada de {major} {unit} en la dirección de azimut {azimuth}°, y de {minor} {unit} en la perpendicular (los alcances).</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>The vertical range is {range} {unit}.</source>
      <translation>El alcance vertical es de {range} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/drawing/variogram_plots.py" />
      <source>The nugget (variation too fine or too noisy to map) is {share} of the sill (the total variance); the lower this share, the clearer the spatial pattern.</source>
      <translation>El efecto pepita (ruido y variación a escala demasiado pequeña para el mapa) es el {share} de la meseta (la varianza total); cuanto menor es esta proporción, más claro es el patrón espacial.</translation>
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
      <source>Each class of the histogram includes its upper limit. In the QQ plot, normally distributed values follow the line.</source>
      <translation>Cada clase del histograma incluye su límite superior. En el gráfico QQ, los valores con distribución normal siguen la línea.</translation>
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
      <source>The weights average 1: isolated points weigh more, and clustered points less.</source>
      <translation>La media de los pesos es 1: los puntos aislados pesan más y los agrupados, menos.</translation>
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
      <source>Where labels would overlap, only the point with the higher value is labelled.</source>
      <translation>Donde las etiquetas se superpondrían, solo se etiqueta el punto de valor más alto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>The map shows the whole band, including any values outside the cut-offs.</source>
      <translation>El mapa muestra toda la banda, incluidos los valores que queden fuera de los valores de corte.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>r = {value}</source>
      <translation>r = {value}</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/description.py" />
      <source>Each pair of fields is compared on the features that have a value in both.</source>
      <translation>Cada par de campos se compara con los objetos que tienen valor en ambos.</translation>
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
      <translation>Hay muy pocas clases para comprobar el ajuste de esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Chi-square is {statistic} (degrees of freedom: {freedom}), so p = {p}. The test rejects the distribution at the 5% level if chi-square is above {five}, and at the 1% level if it is above {one}.</source>
      <translation>Chi cuadrado es {statistic} (grados de libertad: {freedom}), así que p = {p}. La prueba rechaza la distribución al nivel del 5% si chi cuadrado supera {five}, y al del 1% si supera {one}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The test finds no clear difference between the data and this distribution.</source>
      <translation>La prueba no encuentra una diferencia clara entre los datos y esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Try another family or a mixture. The QQ plot shows where the data depart from this distribution.</source>
      <translation>Pruebe con otra familia o con una mezcla. El gráfico QQ muestra dónde se apartan los datos de esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>With so many values, the test rejects even differences too small to matter.</source>
      <translation>Con tantos valores, la prueba rechaza incluso diferencias demasiado pequeñas para importar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>This distribution is doubtful: the test rejects it at the 5% level, but not at the 1% level.</source>
      <translation>Esta distribución es dudosa: la prueba la rechaza al nivel del 5%, pero no al del 1%.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The data do not follow this distribution.</source>
      <translation>Los datos no siguen esta distribución.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The fit was not tested, because the table holds shares; give the number of values that they came from.</source>
      <translation>No se comprobó el ajuste porque la tabla contiene proporciones; indique el número de valores del que proceden.</translation>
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
      <source>A class with no lower or no upper limit has no bar.</source>
      <translation>Una clase sin límite inferior o superior no tiene barra.</translation>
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
      <source>The best distribution has the lowest BIC, a score that rewards a close fit and penalises extra parameters. A difference under 2 means little.</source>
      <translation>La mejor distribución es la de menor BIC, un criterio que premia el buen ajuste y penaliza los parámetros adicionales. Una diferencia menor que 2 es poco importante.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Parameters fitted</source>
      <translation>Parámetros ajustados</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>BIC above the best</source>
      <translation>Diferencia de BIC con la mejor</translation>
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
      <source>The test assumes independent values. Nearby points tend to be alike, so the test rejects a suitable distribution more often than it should.</source>
      <translation>La prueba supone valores independientes. Como los puntos cercanos suelen parecerse, rechaza una distribución adecuada más a menudo de lo debido.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>The degrees of freedom are the number of classes ({classes}), minus 1, minus the number of parameters and weights estimated from these data ({estimated}).</source>
      <translation>Los grados de libertad son el número de clases ({classes}), menos 1, menos el número de parámetros y pesos estimados con estos datos ({estimated}).</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/distribution.py" />
      <source>Expected</source>
      <translation>Esperado</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>{test} test: {count} of {total} flagged, where chance alone would give about {chance}.</source>
      <translation>Prueba «{test}»: marca {count} de {total} objetos; solo por azar marcaría cerca de {chance}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>No outlier was found.</source>
      <translation>No se encontró ningún valor atípico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Check the flagged values against your records before removing any: an outlier may be an error, or a true hot spot.</source>
      <translation>Coteje los valores marcados con sus registros antes de eliminar alguno: un valor atípico puede ser un error o una anomalía real.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Chance alone could explain both the number of flagged values and how extreme they are.</source>
      <translation>El azar basta para explicar tanto el número de valores marcados como lo extremos que son.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>{count} feature stands out.</source>
      <translation>{count} objeto se aparta de los demás.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>{count} features stand out.</source>
      <translation>{count} objetos se apartan de los demás.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>Outliers are red.</source>
      <translation>Los valores atípicos están en rojo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>The table lists the {count} most extreme outliers; the output layer has them all.</source>
      <translation>La tabla muestra los {count} valores atípicos más extremos; la capa de salida los contiene todos.</translation>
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
      <source>The multivariate test measures how far each feature's values are from the mean (the squared Mahalanobis distance), and flags distances above {limit}.</source>
      <translation>La prueba multivariante mide cuánto se alejan de la media los valores de cada objeto (la distancia de Mahalanobis al cuadrado) y marca las distancias mayores que {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/exploring/outliers.py" />
      <source>The spatial test estimates each point from the others by kriging, and flags it if the estimate is off by more than {limit} standard errors (the z-score). A negative z-score means that the value is higher than its neighbours suggest. One extreme value can get its neighbours flagged too, so correct the worst one first and run the tool again.</source>
      <translation>La prueba espacial estima cada punto por kriging a partir de los demás y lo marca si la estimación se desvía más de {limit} errores estándar (la puntuación z). Una puntuación z negativa indica que el valor es más alto de lo que sugieren sus vecinos. Un valor extremo puede hacer que se marquen también sus vecinos, así que corrija primero el peor y vuelva a ejecutar la herramienta.</translation>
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
      <source>A map is little better than using the mean of the points, {mean}, everywhere: the points are too few, or show too little spatial pattern.</source>
      <translation>Un mapa es apenas mejor que usar en todas partes la media de los puntos, {mean}: hay muy pocos puntos, o su patrón espacial es muy débil.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{count} methods were compared by hiding points and estimating them. Each hidden point was kept as far from the remaining points as the map's cells are from the data.</source>
      <translation>Se compararon {count} métodos ocultando puntos y estimándolos. Cada punto oculto quedó tan lejos de los puntos restantes como lo están las celdas del mapa de los datos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The map is a weighted average of the following methods, which is usually safer than relying on one: {shares}.</source>
      <translation>El mapa es un promedio ponderado de los métodos siguientes, lo que suele ser más seguro que confiar en uno solo: {shares}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The map uses a single method, because the others would add too little: {method}.</source>
      <translation>El mapa usa un solo método, porque los demás aportarían muy poco: {method}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>No measured value is negative, so the estimates are kept at 0 or above.</source>
      <translation>Ningún valor medido es negativo, así que no se permiten estimaciones menores que 0.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Kriging's standard errors were multiplied by {factor} to match the actual errors at hidden points. The validation checks this correction on points that were not used to find it.</source>
      <translation>Los errores estándar del kriging se multiplicaron por {factor} para que concuerden con los errores reales en los puntos ocultos. La validación comprueba esta corrección con puntos que no se usaron para calcularla.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The values vary more in some parts of the area than in others, and the standard error allows for this.</source>
      <translation>Los valores varían más en unas partes del área que en otras, y el error estándar lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The size of the errors depends on how high the estimate is, and the standard error allows for this.</source>
      <translation>El tamaño de los errores depende de lo alta que sea la estimación, y el error estándar lo tiene en cuenta.</translation>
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
      <translation>Permitir relaciones no lineales</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{refinement} lowered the error by {share}.</source>
      <translation>{refinement} redujo el error un {share}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{refinement} helped little on its own, but still contributes to the map.</source>
      <translation>{refinement} apenas mejoró el resultado, pero aun así contribuye al mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>{refinement} brought no clear gain on its own.</source>
      <translation>{refinement} no produjo una mejora clara.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>None of the map's variogram models finds a direction in which the values stay alike for longer (anisotropy).</source>
      <translation>Ninguno de los modelos de variograma del mapa encuentra una dirección en la que los valores sean más continuos (anisotropía).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The variogram models disagree on the direction in which the values stay alike for longest, so the data show no clear one.</source>
      <translation>Los modelos de variograma no coinciden en la dirección de mayor continuidad, así que los datos no muestran ninguna con claridad.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>The values stay alike {ratio} times farther along azimuth {azimuth}° than across it.</source>
      <translation>Los valores se parecen hasta una distancia {ratio} veces mayor en la dirección de azimut {azimuth}° que en la perpendicular.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/automatic.py" />
      <source>Some of the models find that the values stay alike {ratio} times farther along azimuth {azimuth}° than across it, and the others find no such direction.</source>
      <translation>Según algunos modelos, los valores se parecen hasta una distancia {ratio} veces mayor en la dirección de azimut {azimuth}° que en la perpendicular; los demás no encuentran una dirección preferente.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>The best method's typical error (RMSE) on {count} hidden points is {rmse}.</source>
      <translation>El error habitual (RMSE) del mejor método en {count} puntos ocultos es {rmse}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Even so, its map is little better than using the mean of the points everywhere.</source>
      <translation>Aun así, su mapa es apenas mejor que usar en todas partes la media de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>These methods may be just as good: {methods}.</source>
      <translation>Estos métodos podrían ser igual de buenos: {methods}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>{method} did best, but its lead may be due to chance.</source>
      <translation>El mejor método fue {method}, pero su ventaja puede deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Only {method} could be used.</source>
      <translation>Solo se pudo usar {method}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>{method} did best, and its lead is unlikely to be due to chance.</source>
      <translation>El mejor método fue {method}, y es poco probable que su ventaja se deba al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Each method's settings were tuned once, on all the points, so these errors are slightly optimistic.</source>
      <translation>Los parámetros de cada método se ajustaron una sola vez, con todos los puntos, así que estos errores son algo optimistas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Each time points were hidden, every method's settings were tuned again without them.</source>
      <translation>Cada vez que se ocultaron puntos, los parámetros de cada método se ajustaron de nuevo sin ellos.</translation>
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
      <source>The errors are for the {count} of {total} points that every method could estimate. p is the chance that a method as good as the best would trail it by this much (a paired t-test of the squared errors); below 0.05, the method is clearly worse.</source>
      <translation>Los errores corresponden a los {count} de {total} puntos que todos los métodos pudieron estimar. p es la probabilidad de que un método tan bueno como el mejor quede así de atrás (prueba t pareada de los errores al cuadrado); por debajo de 0.05, el método es claramente peor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>All the maps share one colour scale, from the lowest to the highest measured value. Dots are the measured points.</source>
      <translation>Todos los mapas comparten una escala de color, que va del menor al mayor valor medido. Los círculos marcan los puntos medidos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/comparison.py" />
      <source>Each method's map minus the best method's map, all on one colour scale.</source>
      <translation>El mapa de cada método menos el del mejor, todos con la misma escala de color.</translation>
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
      <source>Histograms of the errors, with the same classes for every method.</source>
      <translation>Histogramas de los errores, con las mismas clases para todos los métodos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>A covariate's worth is how much the error at hidden points rises when that covariate alone is left out. Similar covariates can stand in for each other, so each may be worth little although together they are worth a lot.</source>
      <translation>El aporte de una covariable es cuánto aumenta el error en los puntos ocultos al quitar solo esa covariable. Las covariables parecidas se sustituyen entre sí, de modo que cada una puede aportar poco aunque juntas aporten mucho.</translation>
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
      <source>Share of the map outside the sampled range</source>
      <translation>Parte del mapa fuera del intervalo muestreado</translation>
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
      <source>On {share} of the map, at least one covariate is outside the range found at the points, or has a class with no points. Estimates there are less certain, and have a larger standard error.</source>
      <translation>En el {share} del mapa, al menos una covariable queda fuera del intervalo observado en los puntos o tiene una clase sin puntos. Allí las estimaciones son más inciertas y su error estándar es mayor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/covariates.py" />
      <source>Each plot shows how the mean estimate changes with one covariate while the others are held fixed. The most useful covariates are shown.</source>
      <translation>Cada gráfico muestra cómo cambia la estimación media con una covariable mientras las demás se mantienen fijas. Se muestran las covariables que más aportan.</translation>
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
      <source>The secondary variables are not transformed.</source>
      <translation>Las variables secundarias no se transforman.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The secondary variables have a transform of their own, which is listed under Settings.</source>
      <translation>Las variables secundarias tienen su propia transformación, que figura en Configuración.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The variogram describes what remains after the trend is removed.</source>
      <translation>El variograma describe los residuos que quedan al eliminar la tendencia.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Some values are known only to be below or above a limit. The dots use their expected values, which vary less than real measurements, so the dots may lie below the model.</source>
      <translation>De algunos valores solo se sabe que son menores o mayores que un límite. El gráfico usa sus valores esperados, que varían menos que las mediciones reales, así que los círculos pueden quedar por debajo del modelo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The dots include the measurement error and the model does not, so the dots lie about {error} higher.</source>
      <translation>Los círculos incluyen el error de medición y el modelo no, así que los círculos quedan cerca de {error} más arriba.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model describes values at points, while the dots come from means over lines or polygons, which vary less.</source>
      <translation>El modelo describe valores puntuales, mientras que los círculos proceden de medias sobre líneas o polígonos, que varían menos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The nugget of the cores is {nugget}.</source>
      <translation>El efecto pepita de los testigos es {nugget}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The dots use straight distances, even across a barrier, so they may lie far from the model.</source>
      <translation>Los círculos del gráfico usan distancias en línea recta, incluso a través de una barrera, así que pueden quedar lejos del modelo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The model describes only the variation that the covariates do not explain, so the dots lie above it.</source>
      <translation>El modelo describe solo la variación que las covariables no explican, así que los círculos quedan por encima de él.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Other variogram models fit the points nearly as well, and the standard errors include this uncertainty.</source>
      <translation>Otros modelos de variograma se ajustan a los puntos casi igual de bien, y los errores estándar incluyen esta incertidumbre.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Each coefficient is the change in the value (after any transform) for one unit of its term, fitted to all the points. A coefficient smaller than twice its standard error may be due to chance. Coordinates are measured from the centre of the points.</source>
      <translation>Cada coeficiente es el cambio del valor (ya transformado, si hay transformación) por unidad de su término, ajustado con todos los puntos. Un coeficiente menor que el doble de su error estándar puede deberse al azar. Las coordenadas se miden desde el centro de los puntos.</translation>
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
      <translation>Validación cruzada dejando uno fuera</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>Error reduction</source>
      <translation>Reducción del error</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The validation below corresponds to the third row.</source>
      <translation>La validación de más abajo corresponde a la tercera fila.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The validation below corresponds to the second row, so it is optimistic for the rest of the map.</source>
      <translation>La validación de más abajo corresponde a la segunda fila, así que es optimista para el resto del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/kriging.py" />
      <source>The second row applies where the secondary variables were measured, and the third row everywhere else.</source>
      <translation>La segunda fila se aplica donde se midieron las variables secundarias, y la tercera, en el resto.</translation>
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
      <source>The values are angles that repeat after {cycle}. This report centres them on their mean direction, so some may be negative. The sections on the method describe only the component at right angles to that direction.</source>
      <translation>Los valores son ángulos que se repiten cada {cycle}. Este informe los centra en su dirección media, así que algunos pueden ser negativos. Las secciones sobre el método describen solo la componente perpendicular a esa dirección.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>For the {count} points known only to be below or above a limit, these statistics use their expected values.</source>
      <translation>Para los {count} puntos de los que solo se sabe que son menores o mayores que un límite, estas estadísticas usan sus valores esperados.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Points to check</source>
      <translation>Puntos que conviene revisar</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Estimates run from {low} to {high}. Dots are the measured points.</source>
      <translation>Las estimaciones van de {low} a {high}. Los círculos marcan los puntos medidos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>Red triangles point down for non-detects, and up for values known only to be above a limit.</source>
      <translation>Los triángulos rojos apuntan hacia abajo en los valores no detectados, y hacia arriba en los que solo se sabe que superan un límite.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/results.py" />
      <source>The hatched {share} of the map is extrapolated: it lies outside the sampled area, or far from any point.</source>
      <translation>La parte rayada, el {share} del mapa, es una extrapolación: queda fuera del área muestreada o lejos de cualquier punto.</translation>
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
      <source>Search: each estimate uses {count} points, chosen in different directions and at different distances so that they span the gaps in the data.</source>
      <translation>Búsqueda: cada estimación usa {count} puntos, elegidos en distintas direcciones y a distintas distancias para abarcar las zonas sin datos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/searches.py" />
      <source>Search: each estimate uses the nearest {count} points at most.</source>
      <translation>Búsqueda: cada estimación usa como máximo los {count} puntos más cercanos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A missing reading at an existing station is estimated with a typical error of {rmse}.</source>
      <translation>Una lectura que falta en una estación existente se estima con un error habitual de {rmse}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The variogram model was fitted directly to the measurements (by maximum likelihood), so it need not pass through the dots in the plot.</source>
      <translation>El modelo de variograma se ajustó directamente a las mediciones (por máxima verosimilitud), así que no tiene por qué pasar por los círculos del gráfico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The variogram model was used as given, without fitting.</source>
      <translation>El modelo de variograma se usó tal como se indicó, sin ajustarlo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The model describes the transformed values.</source>
      <translation>El modelo describe los valores transformados.</translation>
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
      <translation>Los círculos son los datos, y las líneas son el modelo para los mismos pares de lecturas.</translation>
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
      <source>A seasonal cycle shared by all stations</source>
      <translation>Un ciclo estacional común a todas las estaciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A change over time shared by all stations</source>
      <translation>Una evolución común a todas las estaciones</translation>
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
      <source>Each station's own seasonal cycle</source>
      <translation>El ciclo estacional propio de cada estación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Each station's own change over time</source>
      <translation>La evolución propia de cada estación</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A spatial pattern that does not change</source>
      <translation>Un patrón espacial que no cambia</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A new spatial pattern on each date</source>
      <translation>Un patrón espacial nuevo en cada fecha</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A spatial pattern that follows the seasons</source>
      <translation>Un patrón espacial con ciclo estacional</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>A spatial pattern that changes gradually</source>
      <translation>Un patrón espacial que cambia poco a poco</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>The plots show {count} of the {total} stations. To get estimates for another station, give its location and dates as targets.</source>
      <translation>Los gráficos muestran {count} de las {total} estaciones. Para obtener estimaciones de otra estación, indique su ubicación y sus fechas como objetivos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/spacetime.py" />
      <source>Dots are readings, and red triangles are values known only to be below or above a limit. The line is the estimate, and the band is its 90% interval.</source>
      <translation>Los círculos son lecturas, y los triángulos rojos, valores de los que solo se sabe que son menores o mayores que un límite. La línea es la estimación y la banda, su intervalo del 90%.</translation>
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
      <source>Maps of the same variable share a colour scale. Dots are the measured points.</source>
      <translation>Los mapas de una misma variable comparten la escala de color. Los círculos marcan los puntos medidos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Maps that can be trusted: {good}. Only in part: {fair}. Not at all: {poor}. Maps that could not be made: {failed}.</source>
      <translation>Mapas fiables: {good}. Fiables solo en parte: {fair}. No fiables: {poor}. Mapas que no se pudieron generar: {failed}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/stacks.py" />
      <source>Maps made: {count} of {total}.</source>
      <translation>Mapas generados: {count} de {total}.</translation>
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
      <source>The errors were measured by hiding points from each map and estimating them. The log has each verdict in full.</source>
      <translation>Los errores se midieron ocultando puntos de cada mapa y estimándolos. El registro contiene cada veredicto completo.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>The survey line from ({start}) to ({end}) reads about {offset} higher than the other lines suggest. It was kept in the map; check it for a levelling error.</source>
      <translation>La línea de muestreo de ({start}) a ({end}) da valores cerca de {offset} más altos de lo que sugieren las demás. Se conservó en el mapa; compruebe si tiene un error de nivelación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>The survey line from ({start}) to ({end}) reads about {offset} lower than the other lines suggest. It was kept in the map; check it for a levelling error.</source>
      <translation>La línea de muestreo de ({start}) a ({end}) da valores cerca de {offset} más bajos de lo que sugieren las demás. Se conservó en el mapa; compruebe si tiene un error de nivelación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>Feature {feature}, at ({place}), has the value {value}, but its neighbours suggest {expected}. It was kept in the map; check that the value is right.</source>
      <translation>El objeto {feature}, en ({place}), tiene el valor {value}, pero sus vecinos sugieren {expected}. Se conservó en el mapa; compruebe que el valor es correcto.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>{count} more point is very unlike its neighbours; the "Validation errors" output flags all such points.</source>
      <translation>Hay {count} punto más muy distinto de sus vecinos; la salida «Errores de validación» los marca todos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/suspects.py" />
      <source>{count} more points are very unlike their neighbours; the "Validation errors" output flags all such points.</source>
      <translation>Hay {count} puntos más muy distintos de sus vecinos; la salida «Errores de validación» los marca todos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>The trend explains {share} of the variance: R² = {r_squared}, F = {statistic} on {first} and {second} degrees of freedom, p = {p_value}.</source>
      <translation>La tendencia explica el {share} de la varianza: R² = {r_squared}, F = {statistic} con {first} y {second} grados de libertad, p = {p_value}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Each cell has its own polynomial, so there is no single set of coefficients and no F test.</source>
      <translation>Cada celda tiene su propio polinomio, así que no hay un único conjunto de coeficientes ni prueba F.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/trend.py" />
      <source>Each dot shows a point's value minus the trend. Patches of one colour are anomalies that the trend does not explain.</source>
      <translation>Cada círculo muestra el valor de un punto menos la tendencia. Las manchas de un mismo color son anomalías que la tendencia no explica.</translation>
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
      <source>Terms with p above 0.05 improve the fit no more than chance would. The test assumes independent residuals, which nearby points seldom have, so it tends to accept too many terms.</source>
      <translation>Los términos con p mayor que 0.05 no mejoran el ajuste más de lo que lo haría el azar. La prueba supone residuos independientes, algo raro en puntos cercanos, así que tiende a aceptar demasiados términos.</translation>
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
      <source>These errors are slightly optimistic, because all the points were used to fit the following: {settings}.</source>
      <translation>Estos errores son algo optimistas, porque se usaron todos los puntos para ajustar lo siguiente: {settings}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>The verdict at the top is based on a second validation, which better reflects the errors across the whole map.</source>
      <translation>El veredicto del principio se basa en una segunda validación, que refleja mejor los errores de todo el mapa.</translation>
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
      <source>Each point was hidden in turn and estimated from all the others (leave-one-out cross-validation).</source>
      <translation>Los puntos se ocultaron de uno en uno, y cada uno se estimó a partir de todos los demás (validación cruzada dejando uno fuera).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>The points were split into random groups, and each group was hidden in turn and estimated from the others (k-fold cross-validation).</source>
      <translation>Los puntos se repartieron al azar en grupos, y cada grupo se ocultó y se estimó a partir de los demás (validación cruzada de k grupos).</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>The area was split into blocks, and the points of each block were hidden in turn and estimated from the other blocks.</source>
      <translation>El área se dividió en bloques, y los puntos de cada bloque se ocultaron y se estimaron a partir de los demás bloques.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Each point was hidden together with its neighbours and then estimated, so that it was as far from the remaining points as the map's cells are from the data.</source>
      <translation>Cada punto se ocultó junto con sus vecinos y luego se estimó, de modo que quedara tan lejos de los puntos restantes como lo están las celdas del mapa de los datos.</translation>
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
      <source>Whole lines were hidden, and estimated from the others. Hiding a contour doubles the gap between its neighbours, so the map's real errors are smaller than these.</source>
      <translation>Se ocultaron líneas enteras y se estimaron a partir de las demás. Al ocultar una curva de nivel se duplica la separación entre sus vecinas, así que los errores reales del mapa son menores que estos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>Each point was compared with the cell that holds it.</source>
      <translation>Cada punto se comparó con la celda que lo contiene.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>A non-detect counts as correctly estimated if its estimate is below its detection limit.</source>
      <translation>Un valor no detectado cuenta como bien estimado si su estimación queda por debajo de su límite de detección.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/validation.py" />
      <source>A random sample of {count} of the {total} points was checked.</source>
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
      <source>For the cross variograms, each point is paired with a point of the secondary variable at or very near its location.</source>
      <translation>Para los variogramas cruzados, cada punto se empareja con un punto de la variable secundaria situado en su misma ubicación o muy cerca.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>Data, all directions</source>
      <translation>Datos, todas las direcciones</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>The plot uses a random sample of the pairs.</source>
      <translation>El gráfico usa una muestra aleatoria de los pares.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/variogram.py" />
      <source>Model, azimuth {azimuth}°</source>
      <translation>Modelo, azimut {azimuth}°</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Points hidden from the map as a test were estimated with a typical error (RMSE) of {rmse}. For comparison, the values of the points and lines together have a standard deviation of {spread}.</source>
      <translation>Los puntos que se ocultaron como prueba se estimaron con un error habitual (RMSE) de {rmse}. Como referencia, los valores de los puntos y las líneas tienen en conjunto una desviación estándar de {spread}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Close to the points, the typical error is only {rmse} (leave-one-out cross-validation). Most of the map, however, lies farther from the points than they lie from each other.</source>
      <translation>Cerca de los puntos, el error habitual es de solo {rmse} (validación cruzada dejando uno fuera). Sin embargo, la mayor parte del mapa queda más lejos de los puntos de lo que estos distan entre sí.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>{share} of the map lies far from any point, and errors there will be larger; use a mask to leave that part out.</source>
      <translation>El {share} del mapa queda lejos de cualquier punto, y allí los errores serán mayores; use una máscara para excluir esa parte.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>Run the tool again with validation to learn how far the map can be trusted.</source>
      <translation>Vuelva a ejecutar la herramienta con validación para saber hasta qué punto es fiable el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map has not been validated.</source>
      <translation>Este mapa no se ha validado.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>This map can be trusted where there are points, but its standard errors cannot.</source>
      <translation>Este mapa es fiable donde hay puntos, pero sus errores estándar no lo son.</translation>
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
      <source>Points hidden from the map as a test were estimated with a typical error (RMSE) of {rmse}. Using their mean instead gives an error of {spread}, so the map explains {share} of their variation.</source>
      <translation>Los puntos que se ocultaron como prueba se estimaron con un error habitual (RMSE) de {rmse}. Usar solo su media da un error de {spread}, así que el mapa explica el {share} de su variación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>The standard errors are too small: only {share} of points fell within the 90% interval of their estimate.</source>
      <translation>Los errores estándar son demasiado pequeños: solo el {share} de los puntos quedó dentro del intervalo del 90% de su estimación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>{share} of points agree with the 90% interval of their estimate, but non-detects make this test easier to pass.</source>
      <translation>El {share} de los puntos concuerda con el intervalo del 90% de su estimación, pero con valores no detectados esta prueba es más fácil de superar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>The standard errors are on the large side: {share} of points fell within the 90% interval of their estimate.</source>
      <translation>Los errores estándar son algo grandes: el {share} de los puntos quedó dentro del intervalo del 90% de su estimación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>{share} of points fell within the 90% interval of their estimate, but there are too few points to test the standard errors.</source>
      <translation>El {share} de los puntos quedó dentro del intervalo del 90% de su estimación, pero hay muy pocos puntos para comprobar los errores estándar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/verdict.py" />
      <source>The standard errors are realistic: {share} of points fell within the 90% interval of their estimate.</source>
      <translation>Los errores estándar son realistas: el {share} de los puntos quedó dentro del intervalo del 90% de su estimación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>Levels</source>
      <translation>Niveles</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>The grid has {count} levels, each {thickness} thick, from {bottom} up to {top}. The map above shows the level at height {height}.</source>
      <translation>La malla tiene {count} niveles de {thickness} de espesor, desde {bottom} hasta {top}. El mapa anterior muestra el nivel de la cota {height}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>A vertical section from west to east, at y = {y}.</source>
      <translation>Una sección vertical de oeste a este, en y = {y}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/interpolation/volume.py" />
      <source>In a drill hole, leave-one-out estimates a sample from those just above and below it, so its errors look too small. The verdict gives the error between the holes.</source>
      <translation>En un sondaje, la validación dejando uno fuera estima cada muestra con las que tiene justo encima y debajo, así que sus errores parecen demasiado pequeños. El recuadro inicial da el error entre sondajes.</translation>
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
      <source>The plots compare the mean of the samples with that of the blocks, in slices along each axis. The blocks should follow the samples, but more smoothly. The two differ where samples cluster in rich or poor ground, or where the grid extends beyond the samples.</source>
      <translation>Los gráficos comparan la media de las muestras con la de los bloques, en franjas a lo largo de cada eje. Los bloques deben seguir a las muestras, aunque de forma más suave. Las dos medias difieren donde las muestras se agrupan en zonas ricas o pobres, o donde la malla se extiende más allá de las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>This report has no plots because the Python package matplotlib is not installed.</source>
      <translation>Este informe no tiene gráficos porque no está instalado el paquete de Python matplotlib.</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>If the data turn out to be correct: {conclusion}</source>
      <translation>Si los datos resultan ser correctos: {conclusion}</translation>
    </message>
    <message>
      <location filename="../engine/reports/page.py" />
      <source>Check the data before you use these results.</source>
      <translation>Revise los datos antes de usar estos resultados.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>The map shows {count} level, with values from {lowest} to {highest}.</source>
      <translation>El mapa muestra {count} nivel, con valores de {lowest} a {highest}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>The map shows the highest of {count} levels, with values from {lowest} to {highest}.</source>
      <translation>El mapa muestra el más alto de los {count} niveles, con valores de {lowest} a {highest}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>Height</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/slices.py" />
      <source>The section runs from ({start}) on the left to ({end}) on the right.</source>
      <translation>La sección va de ({start}), a la izquierda, a ({end}), a la derecha.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Colour by thickness</source>
      <translation>Colorear por espesor</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/view.py" />
      <source>Drag to turn, scroll to zoom, and point to read a value.</source>
      <translation>Arrastre para girar, use la rueda para acercar y pase el cursor para leer un valor.</translation>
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
      <source>The table uses every cell where both surfaces have a value. Volumes are in {unit}² times the unit of the surfaces' values.</source>
      <translation>La tabla usa todas las celdas en las que ambas superficies tienen valor. Los volúmenes se expresan en {unit}² por la unidad de los valores de las superficies.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>The whole map is in one zone.</source>
      <translation>Todo el mapa queda en una sola zona.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>{count} zones explain {share} of the variation in the values.</source>
      <translation>{count} zonas explican el {share} de la variación de los valores.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>Your class limits divide the map into {count} zones.</source>
      <translation>Sus límites de clase dividen el mapa en {count} zonas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>The suggested number of zones is {count}, because that number gives the most distinct zones.</source>
      <translation>El número de zonas sugerido es {count}, porque con él las zonas quedan mejor diferenciadas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>The class limits were applied to "{name}" alone. The other maps only add their statistics.</source>
      <translation>Los límites de clase se aplicaron solo a «{name}». Los demás mapas solo aportan sus estadísticas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>Patches smaller than {minimum} ha joined a neighbouring zone. In all, {changed} ha changed zone, which is {percent}% of the area.</source>
      <translation>Las manchas de menos de {minimum} ha se unieron a una zona vecina. En total cambiaron de zona {changed} ha, el {percent}% del área.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>No area had to change zone to reach the smallest patch of {minimum} ha.</source>
      <translation>Ninguna parte tuvo que cambiar de zona para cumplir la mancha mínima de {minimum} ha.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>The total amount to apply is {amount} on {hectares} ha, an average of {rate} per hectare.</source>
      <translation>La cantidad total que aplicar es {amount} en {hectares} ha, con un promedio de {rate} por hectárea.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>Zone {zones} has no cells, so it has no polygon. The other zones keep their numbers.</source>
      <translation>La zona {zones} no tiene celdas, así que no tiene polígono. Las demás zonas conservan su número.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>Zones {zones} have no cells, so they have no polygons. The other zones keep their numbers.</source>
      <translation>Las zonas {zones} no tienen celdas, así que no tienen polígonos. Las demás zonas conservan su número.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>The values of "{name}" run from {low} to {high}.</source>
      <translation>Los valores de «{name}» van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>{count} patch is still smaller than {minimum} ha, because it touches no other zone.</source>
      <translation>{count} mancha sigue midiendo menos de {minimum} ha, porque no toca ninguna otra zona.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zone_findings.py" />
      <source>{count} patches are still smaller than {minimum} ha, because they touch no other zone.</source>
      <translation>{count} manchas siguen midiendo menos de {minimum} ha, porque no tocan ninguna otra zona.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The zones are classes of "{name}". A value equal to a limit is in the lower class.</source>
      <translation>Las zonas son clases de «{name}». Un valor igual a un límite queda en la clase inferior.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The zones are numbered from the lowest values of "{name}" to the highest.</source>
      <translation>Las zonas se numeran desde los valores más bajos de «{name}» hasta los más altos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Hectares</source>
      <translation>Hectáreas</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Share of the area (%)</source>
      <translation>Parte del área (%)</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Rate per hectare</source>
      <translation>Dosis por hectárea</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Amount to apply</source>
      <translation>Cantidad que aplicar</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Each amount is the rate times the hectares. If the rates are in kg per hectare, the amounts are in kg.</source>
      <translation>Cada cantidad es la dosis multiplicada por las hectáreas. Si las dosis están en kg por hectárea, las cantidades están en kg.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Values in each zone</source>
      <translation>Valores en cada zona</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>These figures include the small patches that joined each zone, so a zone's minimum and maximum may reach into the values of other zones.</source>
      <translation>Estas cifras incluyen las manchas pequeñas que se unieron a cada zona, así que el mínimo y el máximo de una zona pueden entrar en los valores de otras.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The plots below describe the zones as they were before small patches joined their neighbours.</source>
      <translation>Los gráficos siguientes describen las zonas tal como eran antes de que las manchas pequeñas se unieran a sus vecinas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>The red dot is the number of zones that was used. The silhouette is a score that comes near 1 when the zones are clearly distinct. If its curve is almost flat, the values change gradually and no number is the right one, so choose a number that is practical.</source>
      <translation>El punto rojo es el número de zonas que se usó. La silueta es un índice que se acerca a 1 cuando las zonas están bien diferenciadas. Si su curva es casi plana, los valores cambian de forma gradual y no hay un número correcto, así que elija el que le resulte práctico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>How alike the zones are (dendrogram)</source>
      <translation>Cuánto se parecen las zonas (dendrograma)</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Each square is a group of cells. Groups whose branches meet low down are alike. Each branch that the dashed line cuts is one zone.</source>
      <translation>Cada cuadrado es un grupo de celdas. Cuanto más abajo se unen dos ramas, más se parecen sus grupos. Cada rama cortada por la línea discontinua es una zona.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>Each square is a zone. Zones whose branches meet low down have similar means.</source>
      <translation>Cada cuadrado es una zona. Cuanto más abajo se unen dos ramas, más se parecen las medias de sus zonas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/rasters/zones.py" />
      <source>How distinct the zones are (mean silhouette)</source>
      <translation>Diferenciación de las zonas (silueta media)</translation>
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
      <source>The new sites and the outline of the area.</source>
      <translation>Los sitios nuevos y el contorno del área.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>Kriging variance</source>
      <translation>Varianza de kriging</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/design.py" />
      <source>The kriging variance is the expected squared error of the map, so lower is better. It depends on where the samples are, not on their values, so it is known before sampling.</source>
      <translation>La varianza de kriging es el error cuadrático esperado del mapa: cuanto menor, mejor. Depende de dónde están las muestras y no de sus valores, así que se conoce antes de muestrear.</translation>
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
      <source>At every threshold, all the points fall on the same side, so the probabilities cannot be checked.</source>
      <translation>En cada umbral, todos los puntos quedan del mismo lado, así que no se pueden comprobar las probabilidades.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>At points hidden from the map as a test, the Brier score (the mean squared error of the probabilities; 0 is perfect) is {brier}. Giving every place the same probability would score {baseline}.</source>
      <translation>En los puntos que se ocultaron como prueba, la puntuación de Brier (el error cuadrático medio de las probabilidades; 0 es perfecto) es {brier}. Con la misma probabilidad en todas partes sería {baseline}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>The check is unreliable for these thresholds or classes, because too few points fall on one side: {names}.</source>
      <translation>La comprobación es poco fiable para estos umbrales o clases, porque quedan muy pocos puntos a uno de los lados: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>This map separates places of high and low probability well.</source>
      <translation>Este mapa distingue bien los lugares de probabilidad alta de los de probabilidad baja.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>This map adds little over giving every place the same probability: do not rely on its pattern.</source>
      <translation>Este mapa es apenas mejor que asignar la misma probabilidad en todas partes: no confíe en su patrón.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Estimated probability</source>
      <translation>Probabilidad estimada</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Observed frequency</source>
      <translation>Frecuencia observada</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Reliability: each dot compares an estimated probability with how often the outcome occurred at hidden points. If the dots follow the line, the probabilities can be taken at face value. Grey bars show how far chance alone could move a dot, and larger dots are based on more points.</source>
      <translation>Fiabilidad: cada círculo compara una probabilidad estimada con la frecuencia observada en los puntos ocultos. Si los círculos siguen la línea, las probabilidades son realistas. Las barras grises muestran cuánto podría desviarse un círculo solo por azar, y los círculos más grandes se basan en más puntos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Mean probability</source>
      <translation>Probabilidad media</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Score without the map</source>
      <translation>Puntuación sin el mapa</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>Skill (1 is perfect)</source>
      <translation>Mejora (1 es perfecto)</translation>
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
      <source>The table gives the probability for each class of the raster alone, before nearby points are taken into account.</source>
      <translation>La tabla da la probabilidad que corresponde a cada clase del ráster, antes de tener en cuenta los puntos cercanos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>The raster's classes did not help to predict hidden points, so every class gets the overall proportion.</source>
      <translation>Las clases del ráster no ayudaron a predecir los puntos ocultos, así que todas reciben la proporción global.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/probability.py" />
      <source>In classes with few points, the probability is moved toward the overall proportion.</source>
      <translation>En las clases con pocos puntos, la probabilidad se acerca a la proporción global.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Taken together, the realisations differ from the target cumulative histogram by at most {histogram} (up to 10% is close), and from the variogram model by {variogram} on average (up to 20% is close).</source>
      <translation>En conjunto, las realizaciones difieren del histograma acumulado de referencia en un {histogram} como máximo (hasta un 10% es poco), y del modelo de variograma en un {variogram} en promedio (hasta un 20% es poco).</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Each realisation is one possible map, not the best estimate. Base decisions on a summary of many realisations.</source>
      <translation>Cada realización es un mapa posible, no la mejor estimación. Base sus decisiones en un resumen de muchas realizaciones.</translation>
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
      <source>The realisations' means run from {low} to {high}, and the mean of the target histogram is {target}.</source>
      <translation>Las medias de las realizaciones van de {low} a {high}, y la del histograma de referencia es {target}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>The realisations follow the points within the mapped area, while the target histogram takes no account of that area. If each point is weighted by the part of the map nearest to it, the points' mean is {mean}.</source>
      <translation>Las realizaciones siguen a los puntos dentro del área del mapa, mientras que el histograma de referencia no tiene en cuenta esa área. Si cada punto se pondera por la parte del mapa más cercana a él, la media de los puntos es {mean}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Such differences are larger when there are few realisations, or when the area is small compared with the variogram's range.</source>
      <translation>Estas diferencias son mayores cuando hay pocas realizaciones o cuando el área es pequeña en comparación con el alcance del variograma.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>The differences also grow when the map and the points do not cover the same area; use a mask to limit the map.</source>
      <translation>Las diferencias también aumentan si el mapa y los puntos no cubren la misma área; use una máscara para limitar el mapa.</translation>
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
      <source>Each grey line is one realisation ({count} shown).</source>
      <translation>Cada línea gris es una realización ({count} en el gráfico).</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>{size} where the value is {name}: {mean} {unit} on average ({share} of the map), and from {low} to {high} in 9 out of 10 realisations.</source>
      <translation>{size} donde el valor es {name}: {mean} {unit} en promedio ({share} del mapa), y de {low} a {high} en 9 de cada 10 realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Volume and content</source>
      <translation>Volumen y contenido</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Each histogram shows how much the total varies from one realisation to another.</source>
      <translation>Cada histograma muestra cuánto varía el total de una realización a otra.</translation>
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
      <source>Content is value times volume, summed over the cells. Excess counts only the part of each value that is above the threshold.</source>
      <translation>El contenido es el valor por el volumen, sumado en las celdas. El exceso cuenta solo la parte de cada valor que supera el umbral.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Tonnage above the cutoff</source>
      <translation>Tonelaje sobre la ley de corte</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Mean grade above the cutoff</source>
      <translation>Ley media sobre la ley de corte</translation>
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
      <source>The line is the mean of the realisations, and the band holds 90% of them (P5 to P95). Tonnages use a density of {density}.</source>
      <translation>La línea es la media de las realizaciones, y la banda contiene el 90% de ellas (de P5 a P95). Los tonelajes se calculan con una densidad de {density}.</translation>
    </message>
    <message>
      <location filename="../engine/reports/uncertainty/simulation.py" />
      <source>Each cell is simulated with the support (size) of one sample. Mining in larger blocks gives more tonnes at a lower grade for low cutoffs, and fewer tonnes for high cutoffs.</source>
      <translation>Cada celda se simula con el soporte (tamaño) de una muestra. Explotar en bloques mayores da más toneladas de menor ley con leyes de corte bajas, y menos toneladas con leyes de corte altas.</translation>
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
      <source>To use this model, paste the text into the variogram model of any kriging tool.</source>
      <translation>Para usar este modelo, pegue el texto en el modelo de variograma de cualquier herramienta de kriging.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The models tried, from the best fit to the worst:</source>
      <translation>Los modelos probados, de mejor a peor ajuste:</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>On average, the model differs from the experimental variogram (the dots) by {share}.</source>
      <translation>En promedio, el modelo difiere del variograma experimental (los círculos) en un {share}.</translation>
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
      <source>A drift (a steady change across the area) accounts for up to {share} of the variogram at the longer distances; try removing a trend.</source>
      <translation>Una deriva (un cambio sostenido a lo largo del área) explica hasta el {share} del variograma a las distancias mayores; pruebe a eliminar una tendencia.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>There is no clear drift (a steady change across the area).</source>
      <translation>No se aprecia una deriva (un cambio sostenido a lo largo del área).</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>The plot shows the mean change in value from one point to another farther along the direction. Without a trend, it stays near 0.</source>
      <translation>El gráfico muestra el cambio medio del valor entre un punto y otro situado más adelante en esa dirección. Sin tendencia, se mantiene cerca de 0.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Each dot is one pair of points. High dots at short distances suggest outliers.</source>
      <translation>Cada círculo es un par de puntos. Los círculos altos a distancias cortas sugieren valores atípicos.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>A random sample of {count} pairs is shown.</source>
      <translation>Se muestran {count} pares, elegidos al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/sections.py" />
      <source>Dots are the average variogram, and grey lines are the input variograms.</source>
      <translation>Los círculos son el variograma promedio y las líneas grises, los variogramas de entrada.</translation>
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
      <source>The variance of the blocks is {share} of that of the samples.</source>
      <translation>La varianza de los bloques es el {share} de la de las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/supports.py" />
      <source>A single sample typically differs from the mean of its block by {error}.</source>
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
      <source>The larger the support (the size of a sample or block), the lower and smoother its variogram.</source>
      <translation>Cuanto mayor es el soporte (el tamaño de una muestra o un bloque), más bajo y suave es su variograma.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>No axes of anisotropy could be fitted to the variogram map.</source>
      <translation>No se pudieron ajustar ejes de anisotropía al mapa variográfico.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The map is flat, or has too few pairs; try other lags, or a transform.</source>
      <translation>El mapa es plano o tiene muy pocos pares; pruebe con otros pasos o con una transformación.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The best fit has azimuth {azimuth}° and a minor range that is {share} of the major one, but this could be due to chance.</source>
      <translation>El mejor ajuste tiene azimut {azimuth}° y un alcance menor igual al {share} del mayor, pero esto podría deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>There is no clear anisotropy: no direction stands out as more continuous.</source>
      <translation>No hay una anisotropía clara: ninguna dirección destaca por ser más continua.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The longest range extends past the edge of the variogram map, so these figures are rough.</source>
      <translation>El alcance mayor rebasa el borde del mapa variográfico, así que estas cifras son aproximadas.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The values are most continuous along azimuth {azimuth}°.</source>
      <translation>Los valores son más continuos en la dirección de azimut {azimuth}°.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>At right angles to that direction, the range is {share} of the longest range.</source>
      <translation>En la dirección perpendicular, el alcance es el {share} del alcance mayor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The major axis has azimuth {azimuth}°, dip {dip}° and roll {roll}°.</source>
      <translation>El eje mayor tiene azimut {azimuth}°, inclinación {dip}° y giro {roll}°.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The ranges along the other two axes are {minor} and {vertical} of the major range.</source>
      <translation>Los alcances en los otros dos ejes son el {minor} y el {vertical} del alcance mayor.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>Each cell shows how much pairs of points differ (their semivariance) at that distance and direction from each other. The centre is a distance of 0.</source>
      <translation>Cada celda muestra cuánto difieren (su semivarianza) los pares de puntos separados por esa distancia y en esa dirección. El centro es la distancia 0.</translation>
    </message>
    <message>
      <location filename="../engine/reports/variography/variogram_map.py" />
      <source>The ellipse shows the range in each direction, and the dashed line is the major axis.</source>
      <translation>La elipse muestra el alcance en cada dirección, y la línea discontinua es el eje mayor.</translation>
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
      <source>No Dask scheduler answers at "{address}"; check that it is running, or leave the address empty.</source>
      <translation>Ningún planificador de Dask responde en «{address}»; compruebe que está en marcha o deje vacía la dirección.</translation>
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
      <source>Using all {count} points at once needs {gigabytes} GB of memory, and this computer has enough for about {most} points; set the maximum number of points to 32, or leave it empty.</source>
      <translation>Usar los {count} puntos a la vez requiere {gigabytes} GB de memoria, y este equipo admite unos {most} puntos; ponga 32 como máximo de puntos o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/designs.py" />
      <source>The design must be one of: {names}.</source>
      <translation>El diseño debe ser uno de estos: {names}.</translation>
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
      <translation>En los polígonos no caben sitios con una separación de {distance}; indique una separación menor.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/optimal.py" />
      <source>At most {most} sites can be optimised at once; for more, a regular design does nearly as well.</source>
      <translation>Se pueden optimizar como máximo {most} sitios a la vez; para más, un diseño regular es casi igual de bueno.</translation>
    </message>
    <message>
      <location filename="../engine/sampling/optimal.py" />
      <source>The variogram model is a pure nugget, with no spatial correlation, so no site is better than another; choose another model or design.</source>
      <translation>El modelo de variograma es un efecto pepita puro, sin correlación espacial, así que ningún sitio es mejor que otro; elija otro modelo u otro diseño.</translation>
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
      <source>Barriers cannot be used with points that have only one coordinate; remove the barriers.</source>
      <translation>No se pueden usar barreras con puntos de una sola coordenada; quite las barreras.</translation>
    </message>
    <message>
      <location filename="../engine/search/barriers/visibility.py" />
      <source>The barriers hold no line; check their filter and selection, or leave them empty.</source>
      <translation>Las barreras no contienen ninguna línea; revise su filtro y su selección, o déjelas vacías.</translation>
    </message>
    <message>
      <location filename="../engine/search/finder.py" />
      <source>too many search sectors have no points</source>
      <translation>hay demasiados sectores de búsqueda sin puntos</translation>
    </message>
    <message>
      <location filename="../engine/search/finder.py" />
      <source>there are too few points within the search area</source>
      <translation>hay muy pocos puntos en la vecindad de búsqueda</translation>
    </message>
    <message>
      <location filename="../engine/search/finder.py" />
      <source>there are too few points within the search area that are not behind a barrier</source>
      <translation>hay muy pocos puntos en la vecindad de búsqueda que no estén tras una barrera</translation>
    </message>
    <message>
      <location filename="../engine/search/frame.py" />
      <source>This method has no variogram to rank points by; rank by distance.</source>
      <translation>Este método no tiene un variograma con el que ordenar los puntos; ordénelos por distancia.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>A spread search cannot be combined with sectors, a growing radius or ranking by variogram.</source>
      <translation>Una búsqueda repartida no se puede combinar con sectores, un radio creciente ni la ordenación por variograma.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>Points must be ranked by one of: {rankings}.</source>
      <translation>Los puntos deben ordenarse por uno de estos criterios: {rankings}.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>Each estimate is set to need at least {least} points, but there are only {count}; lower the minimum number of points.</source>
      <translation>Se exigen al menos {least} puntos en cada estimación, pero solo hay {count}; reduzca el mínimo de puntos.</translation>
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
      <source>A search ellipse cannot keep one direction over so much of the globe; leave the minor radius empty.</source>
      <translation>Una elipse de búsqueda no puede mantener su dirección en una parte tan grande del globo; deje vacío el radio menor.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The number of points in a search cannot be negative.</source>
      <translation>El número de puntos de una búsqueda no puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The number of search sectors must be from 1 to {most}.</source>
      <translation>El número de sectores de búsqueda debe estar entre 1 y {most}.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>{sectors} sectors need at least {sectors} points; raise the maximum number of points, or use fewer sectors.</source>
      <translation>{sectors} sectores necesitan al menos {sectors} puntos; aumente el máximo de puntos o use menos sectores.</translation>
    </message>
    <message>
      <location filename="../engine/search/settings.py" />
      <source>The minimum number of points in each estimate, {least}, is above the maximum, {most}; lower the minimum or raise the maximum.</source>
      <translation>El mínimo de puntos en cada estimación, {least}, supera el máximo, {most}; reduzca el mínimo o aumente el máximo.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/gaussian.py" />
      <source>A variogram cannot be fitted without points; choose points, or type a model.</source>
      <translation>Sin puntos no se puede ajustar un variograma; elija puntos o escriba un modelo.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/gaussian.py" />
      <source>Simulation needs a variogram model of one variable that levels off at a sill, as in 0.1 nugget + 0.9 spherical(900).</source>
      <translation>La simulación necesita un modelo de variograma de una sola variable y con meseta, por ejemplo 0.1 nugget + 0.9 spherical(900).</translation>
    </message>
    <message>
      <location filename="../engine/simulation/gaussian.py" />
      <source>No mean was given, so that of the points is used: {mean}.</source>
      <translation>No se indicó una media, así que se usa la de los puntos: {mean}.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/indicator.py" />
      <source>Indicator simulation calculates its proportions from measured points; choose a point layer.</source>
      <translation>La simulación de indicadores calcula sus proporciones a partir de puntos medidos; elija una capa de puntos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/limits.py" />
      <source>Simulating {count} cells needs {gigabytes} GB of memory, and this computer can take about {most} cells; use larger cells, a smaller area or fewer neighbours.</source>
      <translation>Simular {count} celdas requiere {gigabytes} GB de memoria, y este equipo admite unas {most} celdas; use celdas más grandes, un área menor o menos vecinos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/limits.py" />
      <source>A cell size of {size} would fit in memory.</source>
      <translation>Con un tamaño de celda de {size}, la simulación cabría en la memoria.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/limits.py" />
      <source>{count} realisations need {needed} GB on disk, and {free} GB is free there, enough for {most}; ask for fewer, use larger cells, or save them on another disk.</source>
      <translation>{count} realizaciones requieren {needed} GB en disco, y hay {free} GB libres, suficientes para {most}; pida menos, use celdas más grandes o guárdelas en otro disco.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/simulator.py" />
      <source>Simulation needs a limit of 1 to {most} neighbours, because every simulated cell becomes a neighbour of later cells; type a number in that range, or leave it empty.</source>
      <translation>La simulación necesita un límite de entre 1 y {most} vecinos, porque cada celda simulada pasa a ser vecina de las siguientes; escriba un número de ese intervalo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/simulator.py" />
      <source>Give one or more places to simulate, each with finite coordinates and as many of them as the samples have.</source>
      <translation>Indique una o más ubicaciones que simular, con coordenadas finitas y tantas coordenadas como tienen las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/simulator.py" />
      <source>Ask for at least one realisation.</source>
      <translation>Pida al menos una realización.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>Every value lies on one side of the threshold {threshold}; check the threshold's units.</source>
      <translation>Todos los valores quedan a un mismo lado del umbral {threshold}; revise las unidades del umbral.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>The totals of {count} polygons do not fit in memory, which has room for about {most}; select fewer polygons, or use fewer thresholds.</source>
      <translation>Los totales de {count} polígonos no caben en la memoria, que admite unos {most}; seleccione menos polígonos o use menos umbrales.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>No cell has a value in every band; choose a raster with one realisation in each band.</source>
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
      <source>{count} polygon does not contain the centre of any cell with values, so its totals are 0.</source>
      <translation>{count} polígono no contiene el centro de ninguna celda con valores, así que sus totales son 0.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/summary.py" />
      <source>{count} polygons do not contain the centre of any cell with values, so their totals are 0.</source>
      <translation>{count} polígonos no contienen el centro de ninguna celda con valores, así que sus totales son 0.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/method.py" />
      <source>Kriging in space and time needs points with x, y and a time.</source>
      <translation>El kriging espacio-temporal necesita puntos con dos coordenadas y una fecha.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/method.py" />
      <source>All the readings have the same date or time; check the field with the dates, or use Kriging.</source>
      <translation>Todas las lecturas tienen la misma fecha u hora; revise el campo con las fechas, o use Kriging.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/model.py" />
      <source>"{text}" has no sill, which a space-time model needs; use a shape that has one, such as spherical.</source>
      <translation>«{text}» no tiene meseta, y un modelo espacio-temporal la necesita; use una forma que la tenga, como spherical.</translation>
    </message>
    <message>
      <location filename="../engine/spacetime/model.py" />
      <source>"{text}" is not a term of a space-time model; give a sill, a shape in space and a shape in time, as in "4 spherical(900) * exponential(30)", or leave the model empty.</source>
      <translation>«{text}» no es un término de un modelo espacio-temporal; dé una meseta, una forma en el espacio y otra en el tiempo, como en «4 spherical(900) * exponential(30)», o deje vacío el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/declustering.py" />
      <source>The declustering cell size is too small; increase it, or leave it empty.</source>
      <translation>El tamaño de celda de desagrupamiento es demasiado pequeño; auméntelo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>A histogram table needs from 3 to {most} rows, one for each class, and this table has {count}; if its rows are measurements, leave the field with the counts empty.</source>
      <translation>Una tabla de histograma necesita de 3 a {most} filas, una por clase, y esta tiene {count}; si sus filas son mediciones, deje vacío el campo con las frecuencias.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts must be 0 or more, and not all 0; check the field with the counts.</source>
      <translation>Las frecuencias deben ser 0 o más, y no todas 0; revise el campo con las frecuencias.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts never fall from one class to the next, so they may be cumulative. If they are, give the count of each class alone.</source>
      <translation>Las frecuencias nunca bajan de una clase a la siguiente, así que podrían ser acumuladas. Si lo son, indique la frecuencia de cada clase por separado.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>Two classes have the same limit; filter the table so that it holds one histogram.</source>
      <translation>Dos clases tienen el mismo límite; filtre la tabla para que contenga un solo histograma.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>Each class begins at the upper limit of the one before it, and the first has no lower limit.</source>
      <translation>Cada clase empieza en el límite superior de la anterior, y la primera no tiene límite inferior.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>Each class ends at the lower limit of the one after it, and the last has no upper limit.</source>
      <translation>Cada clase termina en el límite inferior de la siguiente, y la última no tiene límite superior.</translation>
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
      <source>There is a gap of {step} between the classes, so the values were taken to be rounded to that step. Each class was widened by half a step on both sides.</source>
      <translation>Entre las clases hay un salto de {step}, así que se supuso que los valores están redondeados a múltiplos de esa cantidad. Cada clase se amplió medio salto por cada lado.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The class {name} has no width; give the lower and upper limits of the values that it contains.</source>
      <translation>La clase {name} no tiene ancho; indique los límites inferior y superior de los valores que contiene.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The table has {count} gap between classes, {name}, which was taken to hold no values. Add a row for it, with its count or 0.</source>
      <translation>La tabla tiene {count} hueco entre clases, {name}, que se tomó como vacío. Añada una fila para él, con su frecuencia o 0.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The table has {count} gaps between classes (the first is {name}), which were taken to hold no values. Add a row for each, with its count or 0.</source>
      <translation>La tabla tiene {count} huecos entre clases (el primero, {name}), que se tomaron como vacíos. Añada una fila para cada uno, con su frecuencia o 0.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>from {lower} to {upper}</source>
      <translation>de {lower} a {upper}</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts look like densities; multiply each by the width of its class.</source>
      <translation>Las frecuencias parecen densidades; multiplique cada una por el ancho de su clase.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts add up to {given}, and were scaled to {total} values; check that no class is missing.</source>
      <translation>Las frecuencias suman {given} y se escalaron a {total} valores; compruebe que no falta ninguna clase.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts are shares or weights, which add up to {given}, so the distribution is not tested, and families are compared as if there were 100 values. Give the number of values that the table was made from.</source>
      <translation>Las frecuencias son proporciones o pesos, que suman {given}, así que no se comprueba el ajuste y las familias se comparan como si hubiera 100 valores. Indique el número de valores con que se hizo la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The counts add up to {given}, so they may be percentages, but the test took them as actual counts. Give the number of values that the table was made from.</source>
      <translation>Las frecuencias suman {given}, así que pueden ser porcentajes, pero la prueba las tomó como frecuencias absolutas. Indique el número de valores con que se hizo la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/class_table.py" />
      <source>The shares are rounded so coarsely that one step equals about {step} values, which makes the test reject too often; give the actual counts, or more decimals.</source>
      <translation>Las proporciones están tan redondeadas que cada salto equivale a unos {step} valores, por lo que la prueba rechaza demasiado a menudo; indique las frecuencias absolutas o más decimales.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>write it as in 0.7 normal(mean=5, sd=2) + 0.3 lognormal</source>
      <translation>escríbala como en este ejemplo: 0.7 normal(mean=5, sd=2) + 0.3 lognormal</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>mix at most {count} distributions</source>
      <translation>mezcle como máximo {count} distribuciones</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/distribution.py" />
      <source>"{text}" lacks {names}; type what is missing, or choose data to fit it to.</source>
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
      <translation>La distribución «{text}» no es válida: {cause}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>"{text}" has {unknowns} parameters to fit, but only {count} of the classes hold values; type values for some parameters, or choose a simpler distribution.</source>
      <translation>«{text}» tiene {unknowns} parámetros por ajustar, pero solo hay valores en {count} de las clases; escriba el valor de algunos parámetros o elija una distribución más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>The table has values below {low} and above {high}, which "{text}" cannot cover; move the distribution's lower or upper bound.</source>
      <translation>La tabla tiene valores por debajo de {low} y por encima de {high}, que «{text}» no puede abarcar; cambie el límite inferior o superior de la distribución.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>All the values are equal, so no distribution can be fitted; choose another field.</source>
      <translation>Todos los valores son iguales, así que no se puede ajustar ninguna distribución; elija otro campo.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>"{text}" has {unknowns} parameters to fit, but there are only {count} different values; type values for some parameters, or choose a simpler distribution.</source>
      <translation>«{text}» tiene {unknowns} parámetros por ajustar, pero solo hay {count} valores distintos; escriba el valor de algunos parámetros o elija una distribución más sencilla.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/fitting.py" />
      <source>The values run from {low} to {high}, which "{text}" cannot cover; move the distribution's lower or upper bound beyond them.</source>
      <translation>Los valores van de {low} a {high}, y «{text}» no puede abarcarlos; lleve el límite inferior o superior de la distribución más allá de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The data do not determine {names}: the fit stopped at the end of the allowed range. Type a value yourself, or try another family.</source>
      <translation>Los datos no permiten determinar {names}: el ajuste se detuvo en el extremo del intervalo permitido. Escriba usted un valor o pruebe con otra familia.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>One population of the mixture has fewer than five values; check whether they are outliers, or fit fewer populations.</source>
      <translation>Una población de la mezcla tiene menos de cinco valores; compruebe si son atípicos o ajuste menos poblaciones.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The number of typed parameters that were estimated is {count}, but only {most} can be counted in "{text}"; lower that number. Parameters that the tool fits are counted automatically.</source>
      <translation>El número de parámetros escritos que se estimaron es {count}, pero en «{text}» el máximo es {most}; reduzca ese número. Los parámetros que ajusta la herramienta se cuentan automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>For the test, classes with an expected count below 1.5 were joined to their neighbours.</source>
      <translation>Para la prueba, las clases con una frecuencia esperada menor que 1.5 se unieron a sus vecinas.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The table has values in classes outside the distribution's range, which is from {low} to {high}.</source>
      <translation>La tabla tiene valores en clases que quedan fuera del intervalo de la distribución, que va de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} value lies outside the distribution's range, which is from {low} to {high}.</source>
      <translation>{count} valor queda fuera del intervalo de la distribución, que va de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} values lie outside the distribution's range, which is from {low} to {high}.</source>
      <translation>{count} valores quedan fuera del intervalo de la distribución, que va de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>The chi-square test needs at least {needed} classes here, and has {count}; use more classes, or fit fewer parameters.</source>
      <translation>La prueba de chi cuadrado necesita aquí al menos {needed} clases, y tiene {count}; use más clases o ajuste menos parámetros.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} class has an expected count below 1.5, which makes the test unreliable; use wider classes.</source>
      <translation>{count} clase tiene una frecuencia esperada menor que 1.5, lo que resta fiabilidad a la prueba; use clases más anchas.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/distributions/goodness.py" />
      <source>{count} classes have an expected count below 1.5, which makes the test unreliable; use wider classes.</source>
      <translation>{count} clases tienen una frecuencia esperada menor que 1.5, lo que resta fiabilidad a la prueba; use clases más anchas.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/histogram.py" />
      <source>Give only one of these: the number of classes, their width or their limits.</source>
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
      <source>No point has a value of the secondary variable; choose another field or raster.</source>
      <translation>Ningún punto tiene valor de la variable secundaria; elija otro campo u otro ráster.</translation>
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
      <source>Trimmed mean (5% off each end)</source>
      <translation>Media recortada (5% por extremo)</translation>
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
      <source>Non-detects or above a limit</source>
      <translation>No detectados o sobre un límite</translation>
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
      <source>The values run from {low} to {high}; the limits of the tails must lie outside that range. Change the limits, or leave them empty.</source>
      <translation>Los valores van de {low} a {high}; los límites de las colas deben quedar fuera de ese intervalo. Cambie los límites o déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../engine/statistics/transforms.py" />
      <source>The transform must be one of: {names}.</source>
      <translation>La transformación debe ser una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/supports/support.py" />
      <source>The size of a sample or block (its support) must be a finite number, 0 or more.</source>
      <translation>El tamaño de una muestra o de un bloque (su soporte) debe ser un número finito, mayor o igual que 0.</translation>
    </message>
    <message>
      <location filename="../engine/supports/support.py" />
      <source>A line or polygon has no length or area; repair it, or use a point.</source>
      <translation>Una línea o un polígono no tiene longitud o área; corrija su geometría o use un punto.</translation>
    </message>
    <message>
      <location filename="../engine/validation/crossvalidation.py" />
      <source>Validation needs 2 folds or more, and one of these schemes: {schemes}.</source>
      <translation>La validación necesita 2 grupos o más y uno de estos esquemas: {schemes}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/crossvalidation.py" />
      <source>The places of the map need as many coordinates as the samples have.</source>
      <translation>Las ubicaciones del mapa deben tener tantas coordenadas como las muestras.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>Resampling needs 2 resamples or more, and one of these schemes: {schemes}.</source>
      <translation>El remuestreo necesita 2 remuestras o más y uno de estos esquemas: {schemes}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>{count} resamples do not fit in memory; use at most {most}.</source>
      <translation>{count} remuestras no caben en la memoria; use como máximo {most}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>The jackknife splits the points into {count} random groups, and leaves out each group in turn.</source>
      <translation>El jackknife reparte los puntos al azar en {count} grupos y excluye un grupo cada vez.</translation>
    </message>
    <message>
      <location filename="../engine/validation/resampling.py" />
      <source>too few points are within reach once resampling leaves some out</source>
      <translation>quedan muy pocos puntos en la vecindad cuando el remuestreo excluye algunos</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/draft.py" />
      <source>a coefficient must be a finite number, 0 or more</source>
      <translation>un coeficiente debe ser un número finito, 0 o más</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The values also follow a broad trend across the area; try "Trend to remove", and keep it if the error falls.</source>
      <translation>Los valores siguen además una tendencia general en la zona; pruebe «Tendencia que se elimina» y consérvela si el error baja.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>With this transform the histogram is balanced enough for kriging (skewness {skewness}).</source>
      <translation>Con esta transformación, el histograma es lo bastante simétrico para el kriging (asimetría {skewness}).</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>With this transform the histogram is lopsided (skewness {skewness}). Try the others, and keep the one that gives the lowest error.</source>
      <translation>Con esta transformación, el histograma es asimétrico (asimetría {skewness}). Pruebe las demás y quédese con la que dé el menor error.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The curve misses the dots by about {share}. Drag the rings, or press "Fit automatically". If no curve fits, try another lag, or a transform in step 1.</source>
      <translation>La curva se aparta de los círculos alrededor de un {share}. Arrastre los anillos o pulse «Ajuste automático». Si ninguna curva se ajusta, cambie el paso del variograma o elija una transformación en la etapa 1.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>No pairs of points lie in these directions; widen the angle tolerance.</source>
      <translation>No hay pares de puntos en estas direcciones; aumente la tolerancia angular.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The model is only a nugget, so the map shows no pattern. Try another lag, or add points.</source>
      <translation>El modelo es un efecto pepita puro, así que el mapa no muestra ningún patrón. Pruebe otro paso o añada puntos.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The curve follows the dots well: it is about {share} off.</source>
      <translation>La curva sigue bien los círculos: se aparta alrededor de un {share}.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The curve is about {share} off the dots, which is as close as so few pairs allow.</source>
      <translation>La curva se aparta de los círculos alrededor de un {share}; con tan pocos pares no se puede pedir más.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>Points up to {distance} {unit} apart are related (the range), and {share} of the variation is noise or too fine to map (the nugget).</source>
      <translation>Los puntos están relacionados hasta {distance} {unit} de distancia (el alcance), y el {share} de la variación es ruido o detalle demasiado fino para el mapa (el efecto pepita).</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The real errors are larger than the standard errors say; raise the nugget or the sill in step 2.</source>
      <translation>Los errores reales son mayores de lo que indican los errores estándar; suba el efecto pepita o la meseta en la etapa 2.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The real errors are smaller than the standard errors say; lower the nugget or the sill in step 2.</source>
      <translation>Los errores reales son menores de lo que indican los errores estándar; baje el efecto pepita o la meseta en la etapa 2.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>Go on and make the map.</source>
      <translation>Ya puede crear el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>The error is {near} near the points but {overall} over the whole map, so give the tool a mask that leaves out the parts without points.</source>
      <translation>El error es de {near} cerca de los puntos, pero de {overall} en todo el mapa; indique en la herramienta una máscara que excluya las zonas sin puntos.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/findings.py" />
      <source>Try "Fit as Kriging does" in step 2, or another transform or trend in step 1. If the error does not fall, you need more points or a related second field.</source>
      <translation>Pruebe «Ajustar como Kriging» en la etapa 2, u otra transformación o tendencia en la etapa 1. Si el error no baja, necesita más puntos o un segundo campo relacionado.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/normal_scores.py" />
      <source>The values do not vary, so the variogram is 0 everywhere; check the field.</source>
      <translation>Los valores no varían, así que el variograma es 0 en todas partes; revise el campo.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/normal_scores.py" />
      <source>This tool works on the normal scores of "{name}", so your model was rescaled to suit them.</source>
      <translation>Esta herramienta trabaja con las puntuaciones normales de «{name}», así que su modelo se ha reescalado para ellas.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/normal_scores.py" />
      <source>This tool works on the normal scores of "{name}", so the model was fitted again to them.</source>
      <translation>Esta herramienta trabaja con las puntuaciones normales de «{name}», así que el modelo se ha ajustado de nuevo a ellas.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>No two points are within {reach} of each other; use a longer lag in step 2.</source>
      <translation>No hay dos puntos a menos de {reach} entre sí; aumente el paso del variograma en la etapa 2.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>There are so many pairs of points that the variogram uses a random sample of them.</source>
      <translation>Hay tantos pares de puntos que el variograma usa una muestra aleatoria de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>This model has the wrong number of variables: it has {given}, and it needs {count}, one for each field chosen in step 1.</source>
      <translation>El número de variables de este modelo no es correcto: tiene {given} y necesita {count}, una por cada campo elegido en la etapa 1.</translation>
    </message>
    <message>
      <location filename="../engine/variogram_editing/study.py" />
      <source>The variogram map shows no clear direction, so both ranges start out equal.</source>
      <translation>El mapa variográfico no muestra una dirección clara, así que los dos alcances empiezan iguales.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/averaging.py" />
      <source>The tables hold different numbers of variables, so they cannot be treated as the same variable; turn that option off to match the variables by name.</source>
      <translation>Las tablas tienen distinto número de variables, así que no se pueden tratar como de la misma variable; desactive esa opción para emparejar las variables por su nombre.</translation>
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
      <translation>Los azimuts requieren puntos en 2D o 3D, y las inclinaciones, puntos en 3D; déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/maps.py" />
      <source>The variogram map would have {cells} cells, and the limit is {limit}; use fewer, longer lags.</source>
      <translation>El mapa variográfico tendría {cells} celdas, y el límite es {limit}; use menos pasos y más largos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/maps.py" />
      <source>A variogram map needs one or two variables, in 2D or 3D, with as many dimensions as its cells.</source>
      <translation>Un mapa variográfico necesita una o dos variables, en 2D o 3D, con tantas dimensiones como sus celdas.</translation>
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
      <source>The variogram was computed from the natural logarithm of "{name}".</source>
      <translation>El variograma se calculó con el logaritmo natural de «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>The variogram was computed from "{name}" after a Box-Cox transform with lambda {power}.</source>
      <translation>El variograma se calculó con «{name}» tras una transformación de Box-Cox con lambda {power}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/preparation.py" />
      <source>The variogram was computed from the normal scores of "{name}".</source>
      <translation>El variograma se calculó con las puntuaciones normales de «{name}».</translation>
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
      <source>A variogram table needs the fields "distance" and "gamma", but this table has: {names}. Rename the fields or choose them in the dialog, and check that their names are in the file's first row.</source>
      <translation>Una tabla de variograma necesita los campos «distance» y «gamma», pero esta tiene: {names}. Cambie el nombre de los campos o elíjalos en el diálogo, y compruebe que sus nombres están en la primera fila del archivo.</translation>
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
      <translation>El variograma necesita filas con una distancia mayor que 0, un valor de gamma y algún par de puntos.</translation>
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
      <source>The columns were guessed from the values in them; check that they are right: {columns}.</source>
      <translation>Las columnas se dedujeron de sus valores; compruebe que son correctas: {columns}.</translation>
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
      <source>The values do not show for certain which column is which, so a usual order was assumed. If it is wrong, name the columns in the file's first line, as in "distance gamma pairs".</source>
      <translation>Los valores no permiten identificar con certeza las columnas, así que se supuso un orden habitual. Si es incorrecto, nombre las columnas en la primera línea del archivo, como en «distancia gamma pares».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/experimental/text_files.py" />
      <source>The columns of distance, pairs and gamma could not be recognised; name them in the file's first line, as in "distance pairs gamma". Without names, the file needs two or three columns, with rising distances, whole numbers of pairs and no negative values.</source>
      <translation>No se reconocieron las columnas de distancia, pares y gamma; nómbrelas en la primera línea del archivo, como en «distancia pares gamma». Sin nombres, el archivo debe tener dos o tres columnas, con distancias crecientes, números enteros de pares y ningún valor negativo.</translation>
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
      <translation>No hay variograma cruzado de «{first}» y «{second}», así que el modelo no puede describir su relación; ambas variables deben medirse en algunas ubicaciones comunes.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>Most lags have fewer than 30 pairs of points, so the fit is rough; try a longer lag, or more points.</source>
      <translation>La mayoría de los pasos tienen menos de 30 pares de puntos, así que el ajuste es poco preciso; pruebe con un paso mayor o con más puntos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>A Gaussian model with no nugget makes kriging unstable; add a small nugget, or choose Matérn.</source>
      <translation>Un modelo gaussiano sin efecto pepita hace inestable el kriging; añada un efecto pepita pequeño o elija Matérn.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The fitted "{name}" of the {shape} structure reached the limit of its allowed values, so the data do not determine it; hold it fixed, or try another shape or other lags.</source>
      <translation>El valor ajustado de «{name}» en la estructura {shape} llegó al límite permitido, así que los datos no lo determinan; manténgalo fijo, o pruebe con otra forma u otros pasos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The variogram is flat: near points are not clearly more alike than far ones, so a map would show little but the mean. Try a shorter lag, a transform or the robust form, or sample more closely.</source>
      <translation>El variograma es plano: los puntos cercanos no se parecen claramente más que los lejanos, así que un mapa mostraría poco más que la media. Pruebe con un paso menor, una transformación o el estimador robusto, o muestree con más densidad.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>Along azimuth {azimuth}° the variogram does not level off at its sill, so the range in that direction is uncertain; try more lags.</source>
      <translation>En el azimut {azimuth}° el variograma no llega a su meseta, así que el alcance en esa dirección es incierto; pruebe con más pasos.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/diagnosis.py" />
      <source>The variogram is still rising at the last lag, {distance}, so it shows no sill or range. Try more lags, or remove a trend; ordinary kriging can use the model as it is.</source>
      <translation>El variograma sigue subiendo en el último paso, {distance}, así que no muestra meseta ni alcance. Pruebe con más pasos o elimine una tendencia; el kriging ordinario puede usar el modelo tal como está.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/objective.py" />
      <source>The weights must be one of: {names}.</source>
      <translation>La ponderación debe ser una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/objective.py" />
      <source>The model and the variogram have different numbers of variables: {given} and {count}. For two variables, write each coefficient as a matrix, as in [0.6, 0.4; 0.4, 0.5] spherical(900).</source>
      <translation>El modelo y el variograma tienen distinto número de variables: {given} y {count}. Con dos variables, escriba cada coeficiente como una matriz, como en [0.6, 0.4; 0.4, 0.5] spherical(900).</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/objective.py" />
      <source>The model needs a variogram of "{name}" on its own, and the table has none; check the name, use longer lags, or leave that variable out.</source>
      <translation>El modelo necesita el variograma directo de «{name}», y la tabla no lo tiene; revise el nombre, use pasos más largos o excluya esa variable.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>Values can be held fixed only if there is a starting model to take them from; type a starting model, or fix nothing.</source>
      <translation>Solo se pueden mantener valores fijos si hay un modelo inicial del que tomarlos; escriba un modelo inicial o no fije nada.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>Anisotropy was not fitted: it needs a variogram in at least two directions, and preferably four.</source>
      <translation>No se ajustó la anisotropía: hace falta un variograma en al menos dos direcciones, y preferiblemente en cuatro.</translation>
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
      <source>The variogram has fewer lags than the model has values to fit; use more lags, or a simpler model.</source>
      <translation>El variograma tiene menos pasos que parámetros por ajustar; use más pasos o un modelo más sencillo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/table_fit.py" />
      <source>One structure of the model was fitted with a sill of 0, so it is not needed.</source>
      <translation>Una estructura del modelo quedó con meseta 0 tras el ajuste, así que no es necesaria.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/unknowns.py" />
      <source>"{word}" cannot be held fixed; use one of {names}. Add a number to fix only one structure's value, as in range_2.</source>
      <translation>«{word}» no se puede mantener fijo; use uno de estos: {names}. Añada un número para fijar el valor de una sola estructura, como en range_2.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/fitting/unknowns.py" />
      <source>The model has no "{word}" to hold fixed; type its value in the model.</source>
      <translation>El modelo no tiene ningún «{word}» que mantener fijo; escriba su valor en el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/model.py" />
      <source>The structures of the variogram model are for different numbers of variables; give all their coefficients the same size.</source>
      <translation>Las estructuras del modelo de variograma son para distinto número de variables; todos sus coeficientes deben tener el mismo tamaño.</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/model.py" />
      <source>Only one variogram model is used here; join its structures with "+", not "|".</source>
      <translation>Aquí se usa un solo modelo de variograma; sume sus estructuras con «+», no con «|».</translation>
    </message>
    <message>
      <location filename="../engine/variograms/models/regularisation.py" />
      <source>Calculations of support need a model of one variable; type single numbers, not matrices.</source>
      <translation>Los cálculos de soporte necesitan un modelo de una sola variable; escriba números, no matrices.</translation>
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
      <source>The variogram model is incomplete: {cause}.</source>
      <translation>El modelo de variograma está incompleto: {cause}.</translation>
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
      <location filename="../provider/editor/check_plot.py" />
      <source>Each dot is a point that was hidden and estimated from the others. On the 1:1 line, the estimate is exactly right.</source>
      <translation>Cada círculo es un punto que se ocultó y se estimó a partir de los demás. Sobre la recta 1:1, la estimación es exacta.</translation>
    </message>
    <message>
      <location filename="../provider/editor/check_plot.py" />
      <source>Cross-validation</source>
      <translation>Validación cruzada</translation>
    </message>
    <message>
      <location filename="../provider/editor/check_plot.py" />
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Selected points only</source>
      <translation>Solo los puntos seleccionados</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Four directions</source>
      <translation>Cuatro direcciones</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>A related field that was measured at more places can improve the map. This is cokriging.</source>
      <translation>Un campo relacionado que se midió en más lugares puede mejorar el mapa. Esto es el cokriging.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Evens out a lopsided histogram. The map is still in the units of the data.</source>
      <translation>Equilibra un histograma asimétrico. El mapa sigue en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>For values that rise or fall steadily across the area. The trend is put back in the map.</source>
      <translation>Para valores que suben o bajan de forma gradual a través de la zona. La tendencia se vuelve a sumar en el mapa.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>The layer with the measurements.</source>
      <translation>La capa con las mediciones.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Field to map</source>
      <translation>Campo que se interpola</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Second field (optional)</source>
      <translation>Segundo campo (opcional)</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Its transform</source>
      <translation>Su transformación</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>Degrees clockwise from north. The other three directions follow every 45°.</source>
      <translation>Grados en sentido horario desde el norte. Las otras tres direcciones siguen cada 45°.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>The distance from one dot to the next. A longer lag gives each dot more pairs of points, so the dots scatter less.</source>
      <translation>La distancia entre un círculo y el siguiente. Con un paso mayor, cada círculo reúne más pares de puntos y los círculos se dispersan menos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/choices.py" />
      <source>The number of dots. Add more if the last ones are still rising.</source>
      <translation>El número de círculos. Añada más si los últimos siguen subiendo.</translation>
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
      <source>Adds a second rise to the curve, for dots that climb steeply at first and then slowly.</source>
      <translation>Añade una segunda subida a la curva, para círculos que suben primero deprisa y luego despacio.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Lets the range differ with direction, as it does along and across a river.</source>
      <translation>Permite que el alcance cambie con la dirección, como ocurre a lo largo y a través de un río.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Make valid</source>
      <translation>Hacer válido</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Reduces each cross sill that is too large to the most that is allowed.</source>
      <translation>Reduce al máximo permitido cada meseta cruzada que sea demasiado grande.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fit these shapes</source>
      <translation>Ajustar estas formas</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Keeps the shapes in the table, and finds the sills and ranges that bring the curve closest to the dots.</source>
      <translation>Conserva las formas de la tabla y busca las mesetas y los alcances que más acercan la curva a los círculos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fit automatically</source>
      <translation>Ajuste automático</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Tries the usual shapes, and keeps the curve that is closest to the dots. With four directions shown, it tries anisotropy too.</source>
      <translation>Prueba las formas habituales y conserva la curva más cercana a los círculos. Si se muestran cuatro direcciones, prueba también la anisotropía.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fit as Kriging does</source>
      <translation>Ajustar como Kriging</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Fits the model to the points themselves, as the Kriging tool does. Its curve may miss the dots and still give a better map.</source>
      <translation>Ajusta el modelo a los propios puntos, como hace la herramienta Kriging. Su curva puede apartarse de los círculos y aun así dar un mapa mejor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../provider/editor/commands.py" />
      <source>Goes back to the previous model.</source>
      <translation>Vuelve al modelo anterior.</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Variogram editor</source>
      <translation>Editor de variogramas</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>&lt; Back</source>
      <translation>&lt; Atrás</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Next &gt;</source>
      <translation>Siguiente &gt;</translation>
    </message>
    <message>
      <location filename="../provider/editor/dialog.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../provider/editor/guide.py" />
      <source>Choose the points and the field to map. Kriging works best when the histogram is roughly bell-shaped.</source>
      <translation>Elija los puntos y el campo que quiere interpolar. El kriging funciona mejor si el histograma tiene más o menos forma de campana.</translation>
    </message>
    <message>
      <location filename="../provider/editor/guide.py" />
      <source>The dots show how much the values differ at each distance. The curve should follow them, especially on the left.</source>
      <translation>Los círculos muestran cuánto difieren los valores a cada distancia. La curva debe seguirlos, sobre todo a la izquierda.</translation>
    </message>
    <message>
      <location filename="../provider/editor/guide.py" />
      <source>Check</source>
      <translation>Comprobación</translation>
    </message>
    <message>
      <location filename="../provider/editor/guide.py" />
      <source>Each point was hidden and estimated from the others. The closer the dots lie to the 1:1 line, the better the map.</source>
      <translation>Cada punto se ocultó y se estimó a partir de los demás. Cuanto más cerca de la recta 1:1 queden los círculos, mejor es el mapa.</translation>
    </message>
    <message>
      <location filename="../provider/editor/guide.py" />
      <source>Make the map</source>
      <translation>Crear el mapa</translation>
    </message>
    <message>
      <location filename="../provider/editor/guide.py" />
      <source>Choose the kind of map. Its tool opens with your points and your model filled in; press Run there.</source>
      <translation>Elija el tipo de mapa. Su herramienta se abre con los puntos y el modelo ya indicados; pulse Ejecutar en ella.</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Open Probability map…</source>
      <translation>Abrir Mapa de probabilidad…</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Open Simulate…</source>
      <translation>Abrir Simular…</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Makes the map of the preview at full detail, with its standard error and a report.</source>
      <translation>Crea el mapa de la vista previa con todo detalle, con su error estándar y un informe.</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Maps the chance that the value is above a limit that you type.</source>
      <translation>Crea un mapa de la probabilidad de que el valor supere el límite que usted indique.</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Makes many equally likely maps, to tell how large an area is above a limit.</source>
      <translation>Crea muchos mapas igualmente probables, para saber cuánta superficie supera un límite.</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Open Cokriging…</source>
      <translation>Abrir Cokriging…</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>Open Kriging…</source>
      <translation>Abrir Kriging…</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>The second field is not used.</source>
      <translation>El segundo campo no se usa.</translation>
    </message>
    <message>
      <location filename="../provider/editor/handover.py" />
      <source>If you choose another method, clear the model.</source>
      <translation>Si elige otro método, borre el modelo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/histogram.py" />
      <source>Histogram of {name}</source>
      <translation>Histograma de {name}</translation>
    </message>
    <message>
      <location filename="../provider/editor/histogram.py" />
      <source>Difference from the trend</source>
      <translation>Diferencia respecto a la tendencia</translation>
    </message>
    <message>
      <location filename="../provider/editor/histogram.py" />
      <source>Value after Box-Cox</source>
      <translation>Valor tras Box-Cox</translation>
    </message>
    <message>
      <location filename="../provider/editor/lagmap.py" />
      <source>This shows how much the values differ in each direction, with north up. A dark band through the centre is the direction in which they stay alike for longest. Drag the rings to turn and stretch the model's ranges.</source>
      <translation>Muestra cuánto difieren los valores en cada dirección, con el norte arriba. Una franja oscura que pasa por el centro marca la dirección en la que se parecen hasta más lejos. Arrastre los anillos para girar y estirar los alcances del modelo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/lagmap.py" />
      <source>The points span so much of the globe that directions cannot be compared.</source>
      <translation>Los puntos abarcan tanta parte del globo que no se pueden comparar direcciones.</translation>
    </message>
    <message>
      <location filename="../provider/editor/model_text.py" />
      <source>Type or paste a model here, and press Enter.</source>
      <translation>Escriba o pegue aquí un modelo y pulse Intro.</translation>
    </message>
    <message>
      <location filename="../provider/editor/model_text.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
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
      <source>Drag the left ring to change the nugget, and any other to change a sill and its range. With the keyboard, Space picks a ring and the arrows move it.</source>
      <translation>Arrastre el anillo de la izquierda para cambiar el efecto pepita, y cualquier otro para cambiar una meseta y su alcance. Con el teclado, la barra espaciadora elige un anillo y las flechas lo mueven.</translation>
    </message>
    <message>
      <location filename="../provider/editor/plot.py" />
      <source>Each dot shows how much the values differ at that distance: half their mean squared difference, or semivariance. Larger dots stand for more pairs of points.</source>
      <translation>Cada círculo muestra cuánto difieren los valores a esa distancia: la mitad de su diferencia cuadrática media, o semivarianza. Los círculos más grandes reúnen más pares de puntos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/plot.py" />
      <source>The dotted line is the variance of the data.</source>
      <translation>La línea punteada es la varianza de los datos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/plot.py" />
      <source>Variogram of {name}</source>
      <translation>Variograma de {name}</translation>
    </message>
    <message>
      <location filename="../provider/editor/preview.py" />
      <source>Show the standard error</source>
      <translation>Mostrar el error estándar</translation>
    </message>
    <message>
      <location filename="../provider/editor/preview.py" />
      <source>How far off the map is likely to be at each place, in the units of the data.</source>
      <translation>Cuánto puede equivocarse el mapa en cada lugar, en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/preview.py" />
      <source>Map preview</source>
      <translation>Vista previa del mapa</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>Error at the points</source>
      <translation>Error en los puntos</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>This is the typical error (RMSE) when a point is estimated from the others, in the units of the data.</source>
      <translation>Es el error habitual (RMSE) al estimar un punto a partir de los demás, en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>Error over the map</source>
      <translation>Error en todo el mapa</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>This is the typical error over the whole map, including the parts that lie far from the points.</source>
      <translation>Es el error habitual en todo el mapa, incluidas las zonas que quedan lejos de los puntos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>Variance of z-scores</source>
      <translation>Varianza de z</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>A z-score is an error divided by its standard error. Their variance is near 1 if the standard errors are realistic. If it is well above 1, raise the nugget or the sill.</source>
      <translation>Aquí z es cada error dividido por su error estándar. La varianza es cercana a 1 si los errores estándar son realistas. Si es mucho mayor, suba el efecto pepita o la meseta.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>Misfit to the dots</source>
      <translation>Desajuste de la curva</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>How far the curve is from the variogram's dots, as a weighted sum of squares. Lower is better.</source>
      <translation>Cuánto se aparta la curva de los círculos del variograma, como suma ponderada de cuadrados. Cuanto menor, mejor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/scores.py" />
      <source>The change from the previous model.</source>
      <translation>El cambio respecto al modelo anterior.</translation>
    </message>
    <message>
      <location filename="../provider/editor/session.py" />
      <source>This model is not valid, because a cross sill is too large for the sills of the two fields. Bring it nearer to 0, or press "Make valid" in step 2.</source>
      <translation>Este modelo no es válido, porque una meseta cruzada es demasiado grande para las mesetas de los dos campos. Acérquela a 0 o pulse «Hacer válido» en la etapa 2.</translation>
    </message>
    <message>
      <location filename="../provider/editor/session.py" />
      <source>No field has been chosen yet.</source>
      <translation>Todavía no ha elegido ningún campo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/session.py" />
      <source>Choose the points and a field in step 1 first.</source>
      <translation>Elija primero los puntos y un campo en la etapa 1.</translation>
    </message>
    <message>
      <location filename="../provider/editor/session.py" />
      <source>Computing…</source>
      <translation>Calculando…</translation>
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
      <source>How much this structure adds to the height of the curve. For a shape that never levels off, this is its slope.</source>
      <translation>Cuánto añade esta estructura a la altura de la curva. En una forma que nunca se estabiliza, es su pendiente.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Sill, {name}</source>
      <translation>Meseta, {name}</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The curve is the sum of these structures. The nugget is the variation between points that almost touch.</source>
      <translation>La curva es la suma de estas estructuras. El efecto pepita es la variación entre puntos que casi se tocan.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Cross sill</source>
      <translation>Meseta cruzada</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>How strongly the two fields vary together. It is negative if one falls as the other rises.</source>
      <translation>Cuánto varían juntos los dos campos. Es negativa si uno baja cuando el otro sube.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The distance at which the curve levels off. With anisotropy, it is measured along the azimuth.</source>
      <translation>La distancia a la que la curva se estabiliza. Con anisotropía, se mide en la dirección del azimut.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The range at right angles to the azimuth.</source>
      <translation>El alcance en la dirección perpendicular al azimut.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Ratio</source>
      <translation>Razón</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The minor range divided by the major range.</source>
      <translation>El alcance menor dividido por el mayor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The direction of the range, in degrees clockwise from north.</source>
      <translation>La dirección del alcance, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Smoothness</source>
      <translation>Suavidad</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Larger values give a smoother map. At 0.5 the shape is the exponential one.</source>
      <translation>Los valores mayores dan un mapa más suave. Con 0.5, la forma es la exponencial.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>Exponent</source>
      <translation>Exponente</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>From 0 to 2. At 1 the curve is a straight line.</source>
      <translation>De 0 a 2. Con 1, la curva es una recta.</translation>
    </message>
    <message>
      <location filename="../provider/editor/structures.py" />
      <source>The correlation of the two fields in this structure. It must be from -1 to 1.</source>
      <translation>La correlación de los dos campos en esta estructura. Debe estar entre -1 y 1.</translation>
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
      <location filename="../provider/editor/trial_panel.py" />
      <source>Computing was stopped.</source>
      <translation>El cálculo se detuvo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/trial_panel.py" />
      <source>This needs a valid model.</source>
      <translation>Hace falta un modelo válido.</translation>
    </message>
    <message>
      <location filename="../provider/editor/trial_panel.py" />
      <source>rough</source>
      <translation>aprox.</translation>
    </message>
    <message>
      <location filename="../provider/example.py" />
      <source>The example data cannot be read; install the plugin again.</source>
      <translation>No se pueden leer los datos de ejemplo; vuelva a instalar el complemento.</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Automatic interpolation…</source>
      <translation>Interpolación automática…</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Variogram editor…</source>
      <translation>Editor de variogramas…</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Map sheet…</source>
      <translation>Hoja de mapa…</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Repeat this map…</source>
      <translation>Repetir este mapa…</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Load the example data</source>
      <translation>Cargar los datos de ejemplo</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Sample models</source>
      <translation>Modelos de ejemplo</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>For a first map, choose "Automatic interpolation…" with the field zinc and the mask meuse_area.</source>
      <translation>Para un primer mapa, elija «Interpolación automática…» con el campo zinc y la máscara meuse_area.</translation>
    </message>
    <message>
      <location filename="../provider/menu.py" />
      <source>No browser could be started; open this address in one: {address}</source>
      <translation>No se pudo iniciar ningún navegador; abra esta dirección en uno: {address}</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>In the Layers panel, first select a raster that Variogrid made.</source>
      <translation>Primero seleccione en el panel Capas un ráster creado con Variogrid.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>This raster's recipe names "{name}", which is not a Variogrid tool.</source>
      <translation>La receta de este ráster nombra «{name}», que no es una herramienta de Variogrid.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>These settings saved with the map were not used: {names}.</source>
      <translation>No se usaron estas opciones guardadas con el mapa: {names}.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>The layer "{name}" is not in the project; choose a layer for "{label}".</source>
      <translation>La capa «{name}» no está en el proyecto; elija una capa en «{label}».</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>Several layers are named "{name}"; check that "{label}" has the right one.</source>
      <translation>Hay varias capas llamadas «{name}»; compruebe que la elegida en «{label}» es la correcta.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>The map was made from {count} features of "{name}"{subset}. The layer has as many now, but their positions or values have changed, so the new map will differ.</source>
      <translation>El mapa se hizo con {count} objetos de «{name}»{subset}. La capa tiene ahora la misma cantidad, pero sus ubicaciones o valores cambiaron, así que el nuevo mapa será distinto.</translation>
    </message>
    <message>
      <location filename="../provider/repeat.py" />
      <source>The map was made from {count} features of "{name}"{subset}. The layer now has {now}, so the new map will differ; check its filter and selection.</source>
      <translation>El mapa se hizo con {count} objetos de «{name}»{subset}. La capa tiene ahora {now}, así que el nuevo mapa será distinto; revise su filtro y su selección.</translation>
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
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Choose a transform if the values are skewed, with a few much higher than the rest. The variogram and the kriging both use it.</source>
      <translation>Elija una transformación si la distribución es asimétrica, con unos pocos valores mucho más altos que el resto. Se aplica tanto al variograma como al kriging.</translation>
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
      <source>How many map units of height stand for one unit of the values. For a map in degrees, divide by 111,000.</source>
      <translation>Cuántas unidades del mapa representan, en altura, una unidad de los valores. Para un mapa en grados, divida por 111000.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Makes a kriged map with its contours and a hillshade, after fitting a variogram to the points.</source>
      <translation>Crea un mapa por kriging, con sus curvas de nivel y un mapa de sombras, tras ajustar un variograma a los puntos.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Only cells inside these polygons are computed.</source>
      <translation>Solo se calculan las celdas que están dentro de estos polígonos.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>The cell size is in the units of the points' CRS. Leave it empty to get about 500 cells along the map.</source>
      <translation>El tamaño de celda va en las unidades del SRC de los puntos. Déjelo vacío para obtener unas 500 celdas a lo largo del mapa.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>The measurements, in any CRS.</source>
      <translation>Las mediciones, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>The step between contours, in the units of the values.</source>
      <translation>La diferencia entre curvas de nivel sucesivas, en las unidades de los valores.</translation>
    </message>
    <message>
      <location filename="../provider/models/kriging_contours.model3" />
      <source>Variogram report</source>
      <translation>Informe del variograma</translation>
    </message>
    <message>
      <location filename="../provider/models/simulate_summarise.model3" />
      <source>Separate the thresholds with semicolons. Leave it empty to use the median.</source>
      <translation>Separe los umbrales con punto y coma. Déjelo vacío para usar la mediana.</translation>
    </message>
    <message>
      <location filename="../provider/models/simulate_summarise.model3" />
      <source>Simulates many equally likely maps, and gives their mean, the probability of exceeding each threshold, and the area and volume above it.</source>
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
      <source>Each cell's zone, from 1, by rising mean of the first surface.</source>
      <translation>La zona de cada celda, desde 1, por media creciente de la primera superficie.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>Empty: the suggested one.</source>
      <translation>Vacío: el sugerido.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>One feature a zone, with its area and each surface's mean: mean_1, mean_2 and so on.</source>
      <translation>Un objeto espacial por zona, con su área y la media de cada superficie: mean_1, mean_2, etc.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>Reads points from a text file or a spreadsheet, maps one column by the best method, and groups the map into zones.</source>
      <translation>Lee puntos de un archivo de texto o una hoja de cálculo, interpola una columna con el mejor método y agrupa el mapa en zonas.</translation>
    </message>
    <message>
      <location filename="../provider/models/import_zones.model3" />
      <source>The name of the column to map, as written in the file.</source>
      <translation>El nombre de la columna que se interpola, tal como aparece en el archivo.</translation>
    </message>
  </context>
</TS>
