"""Ground truth by enumeration. It imports only the model, so it shares no bug with what it judges."""
