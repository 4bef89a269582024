<!DOCTYPE qgis>
<qgis version="3.22.0">
 <customproperties>
  <Option type="Map">
   <Option value="Probability" type="QString" name="variogrid/legend_heading"/>
  </Option>
 </customproperties>
 <pipe>
  <rasterrenderer classificationMin="0" nodataColor="" opacity="1" type="singlebandpseudocolor" alphaBand="-1" band="1" classificationMax="1">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader minimumValue="0" clip="0" maximumValue="1" classificationMode="1" labelPrecision="6" colorRampType="DISCRETE">
     <colorramp type="gradient" name="[source]">
      <Option type="Map">
       <Option value="255,245,240,255" type="QString" name="color1"/>
       <Option value="103,0,13,255" type="QString" name="color2"/>
       <Option value="0" type="QString" name="discrete"/>
       <Option value="gradient" type="QString" name="rampType"/>
       <Option value="0.13;254,224,210,255:0.26;252,187,161,255:0.39;252,146,114,255:0.52;251,106,74,255:0.65;239,59,44,255:0.78;203,24,29,255:0.9;165,15,21,255" type="QString" name="stops"/>
      </Option>
      <prop v="255,245,240,255" k="color1"/>
      <prop v="103,0,13,255" k="color2"/>
      <prop v="0" k="discrete"/>
      <prop v="gradient" k="rampType"/>
      <prop v="0.13;254,224,210,255:0.26;252,187,161,255:0.39;252,146,114,255:0.52;251,106,74,255:0.65;239,59,44,255:0.78;203,24,29,255:0.9;165,15,21,255" k="stops"/>
     </colorramp>
     <item alpha="255" value="0.05" color="#ffefe7" label="≤ 0.05"/>
     <item alpha="255" value="0.1" color="#fdd5c3" label="0.05 to 0.1"/>
     <item alpha="255" value="0.25" color="#fcae93" label="0.1 to 0.25"/>
     <item alpha="255" value="0.5" color="#fc8666" label="0.25 to 0.5"/>
     <item alpha="255" value="0.75" color="#f75c41" label="0.5 to 0.75"/>
     <item alpha="255" value="0.9" color="#e43027" label="0.75 to 0.9"/>
     <item alpha="255" value="0.95" color="#be151a" label="0.9 to 0.95"/>
     <item alpha="255" value="inf" color="#860811" label="> 0.95"/>
     <rampLegendSettings prefix="" orientation="2" minimumLabel="" maximumLabel="" suffix="" useContinuousLegend="0" direction="0">
      <numericFormat id="basic">
       <Option type="Map">
        <Option value="" type="QChar" name="decimal_separator"/>
        <Option value="6" type="int" name="decimals"/>
        <Option value="0" type="int" name="rounding_type"/>
        <Option value="false" type="bool" name="show_plus"/>
        <Option value="true" type="bool" name="show_thousand_separator"/>
        <Option value="false" type="bool" name="show_trailing_zeros"/>
        <Option value="" type="QChar" name="thousand_separator"/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
 </pipe>
</qgis>
<!-- Written by Variogrid, which replaces it with its raster. -->
