"""What every tool stands on: its base class, its answers, its outputs and its log."""
