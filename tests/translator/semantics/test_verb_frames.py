from translator.semantics.verb_frames import frames_of


def test_a_verb_has_the_frames_of_all_its_senses():
    assert frames_of("promise", "en") >= {"obj", "iobj obj", "fin", "inf", "obj inf"}
    assert frames_of("Give up", "en") >= {"", "ing", "obj pp:to"}
    assert frames_of("deprive", "en") == {"obj", "obj pp:of"}


def test_an_unknown_verb_or_language_has_none():
    assert frames_of("blorf", "en") == frames_of("promise", "de") == frames_of("", "en") == frozenset()
