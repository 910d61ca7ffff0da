"""Where a user's import goes."""

from translator.text import one_line
from workbench.accounts.models import User
from workbench.dictionaries.models import FILE_NAME_CHARACTERS
from workbench.errors import Conflict
from workbench.lexicons import access
from workbench.lexicons.editing import PERSONAL, layer_to_write
from workbench.lexicons.models import Layer
from workbench.lexicons.stack import Stack
from workbench.lexicons.staging import Destination


def personal_label(user: User) -> str:
    return f"{user.username}/{PERSONAL}"


def destination_for(user: User, lexicon: Layer, label: str) -> Destination:
    """The user's right to write there is checked now, and again when the import is committed."""
    if lexicon.is_archived:
        raise Conflict(f"{lexicon.name} is archived.", hint="An admin can bring it back.")
    if label == personal_label(user):
        personal = access.lookup_addendum(user, lexicon, label)
        view = Stack.of(lexicon, [personal] if personal else [])
        return Destination(view, personal, True, lambda: _personal(user, lexicon, personal))
    layer = access.find_layer(user, lexicon, label)
    access.require_editor(user, layer)
    return Destination.of(layer, lambda: access.require_editor(User.objects.get(pk=user.pk), layer))


def _personal(user: User, lexicon: Layer, known: Layer | None) -> Layer:
    """What was compared with one addendum must not go into another that has taken its name."""
    label = personal_label(user)
    if known and access.lookup_addendum(user, lexicon, label) != known:
        return known
    return layer_to_write(user, Stack.of(lexicon), label)


def stored_name(file_name: str) -> str:
    """A file's name as entries and the history quote it."""
    return one_line("".join(filter(str.isprintable, one_line(file_name))))[:FILE_NAME_CHARACTERS]
