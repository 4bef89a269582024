"""Makes the manual's offline HTML pages from its Markdown, with nothing but Python's standard library."""
