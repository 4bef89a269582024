"""The plots and maps that reports share."""
