"""What nodes do. Each module registers its ops with `graph.registry.op`, and all are imported together."""
