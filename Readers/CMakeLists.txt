outcrop_add_module(Readers)
