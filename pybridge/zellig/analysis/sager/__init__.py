"""From the grammar's tree of strings to what Sager prints. What is English in it comes from presentation.pl."""
