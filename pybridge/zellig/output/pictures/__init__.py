"""Pictures of analyses, for notebooks and the formats svg and html."""
