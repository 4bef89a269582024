<PAMDataset>
  <PAMRasterBand band="1">
    <Description>estimate</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1239.8959960938</MDI>
      <MDI key="STATISTICS_MEAN">396.95410049171</MDI>
      <MDI key="STATISTICS_MINIMUM">140.86904907227</MDI>
      <MDI key="STATISTICS_STDDEV">258.14206417857</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">37.01</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
