<PAMDataset>
  <PAMRasterBand band="1">
    <Description>z=6.18</Description>
    <Histograms>
      <HistItem>
        <HistMin>264.832646883451</HistMin>
        <HistMax>1654.507471524752</HistMax>
        <BucketCount>130</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|0|0|0|4|0|1|2|0|0|1|0|2|2|1|4|2|1|1|6|1|1|1|2|2|0|1|6|3|5|4|2|0|1|2|3|2|4|1|2|3|1|1|3|0|1|0|1|2|2|0|1|0|2|1|1|1|0|3|1|1|0|1|1|2|0|2|0|0|2|1|3|0|1|1|0|2|2|2|1|0|0|1|1|1|0|2|1|0|0|0|0|0|1|0|0|0|0|1|0|0|0|1|0|0|0|1|0|0|1|0|0|0|0|0|0|0|0|1|0|0|0|0|0|0|0|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1649.2033691406</MDI>
      <MDI key="STATISTICS_MEAN">765.7840418889</MDI>
      <MDI key="STATISTICS_MINIMUM">270.13674926758</MDI>
      <MDI key="STATISTICS_STDDEV">288.90322875132</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>z=8.18</Description>
    <Histograms>
      <HistItem>
        <HistMin>82.76159280630259</HistMin>
        <HistMax>1809.869358121432</HistMax>
        <BucketCount>130</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|1|1|1|3|5|0|3|2|2|1|0|1|4|2|3|1|0|2|1|3|1|1|2|4|2|2|4|3|1|3|2|2|0|2|1|3|2|2|1|2|0|1|1|3|1|2|1|2|2|1|0|1|3|2|1|0|1|3|3|2|0|1|2|1|0|1|0|1|1|2|1|0|0|1|2|0|0|1|1|0|0|1|0|0|0|0|0|1|0|1|0|0|0|0|1|0|0|0|0|0|0|0|1|0|0|0|0|0|0|0|0|1|0|0|0|0|0|0|0|0|0|0|0|0|0|0|0|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1803.27734375</MDI>
      <MDI key="STATISTICS_MEAN">599.89879355797</MDI>
      <MDI key="STATISTICS_MINIMUM">89.353607177734</MDI>
      <MDI key="STATISTICS_STDDEV">340.26598745901</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>z=10.18</Description>
    <Histograms>
      <HistItem>
        <HistMin>110.5108059809758</HistMin>
        <HistMax>938.8508120610164</HistMax>
        <BucketCount>130</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|1|0|2|2|1|1|0|1|1|2|1|1|1|0|4|1|0|1|3|1|2|0|1|2|1|0|1|1|2|1|2|0|1|0|3|0|2|1|0|0|1|2|2|3|1|1|2|1|1|0|1|2|3|2|1|1|1|2|1|0|1|3|0|0|3|2|1|2|0|3|0|1|1|1|1|0|1|0|3|0|1|0|0|1|1|3|2|2|1|2|2|1|1|0|2|0|1|2|1|0|0|0|0|0|1|0|3|0|0|0|1|1|1|0|0|0|0|1|2|0|0|0|0|0|0|0|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">935.68920898438</MDI>
      <MDI key="STATISTICS_MEAN">477.74647921049</MDI>
      <MDI key="STATISTICS_MINIMUM">113.67240905762</MDI>
      <MDI key="STATISTICS_STDDEV">207.12800171533</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
