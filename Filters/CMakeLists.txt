outcrop_add_module(Filters)
