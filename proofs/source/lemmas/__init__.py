"""Scripts that bridge from the contracts to the theory. Nobody need read them: the kernel checks them."""
