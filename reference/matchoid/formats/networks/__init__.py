"""GraphML, GML and Pajek, which NetworkX parses. Each is first rid of what NetworkX would drop or round in silence."""
