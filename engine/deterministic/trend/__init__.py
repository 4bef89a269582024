"""Polynomial trend surfaces."""
