"""SEF, the standard external form of the LMT system (Neff and McCord), compiled to the rule program."""
