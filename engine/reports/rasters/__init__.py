"""The reports and views of finished rasters."""
