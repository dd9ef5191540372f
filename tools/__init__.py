"""Programs that build, train and measure Zellig. They are not installed with it."""
