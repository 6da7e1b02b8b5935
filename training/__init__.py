"""Making Pauta's own small network, which reads handwritten numbers beside the recogniser."""
