"""A depot that builds small packs of invented rules."""

import datetime
import io
import shutil
import zipfile

from babel.messages import Catalog
from cryptography.hazmat.primitives.serialization import load_pem_private_key

from assistant.base.resources import Resources
from assistant.language.updating import write_catalogue
from assistant.orders.loader import FormFolder
from assistant.packs.keys import write_key_pair
from assistant.packs.ledger import Manifest
from assistant.packs.pack_file import SEAL_SIZE, make_pack, sealed
from assistant.rules.loader import ContentFolder
from assistant.services.pack_files import key_to_trust
from assistant.services.translations import catalogues
from tests.support.content import PROCEDURE, ROOT, content_folder

TODAY = datetime.date.today()
SLOWER = PROCEDURE.replace("40", "30")
OTHER = PROCEDURE.replace("ch-invented", "ch-other").replace("Exemple inventé", "Autre exemple")
DOCUMENTS = "- {id: cff-9.11, network: ch, label: '[9.11]', title: Livret inventé, edition: v1}"
FORM = """\
id: ch-invented-note
network: ch
name: Avis inventé
edition: Essai
cites: [cff-9.11:9.1]
sections:
  - fields:
      - {id: remark, label: Remarque, kind: text}
"""


def day(offset):
    return TODAY + datetime.timedelta(offset)


class Depot:
    def __init__(self, folder):
        self.folder, self.source = folder, folder / "source"
        self.key, self.public = folder / "depot.key", folder / "depot.pub"
        folder.mkdir()
        self.fingerprint = write_key_pair(self.key, self.public, "")
        self._private = load_pem_private_key(self.key.read_bytes(), None)

    def write_source(self, procedure=PROCEDURE, other=None, form=FORM, tag=""):
        """Each translation is the French text after its language, such as "(de) Ralentir"."""
        shutil.rmtree(self.source, ignore_errors=True)
        content, forms = content_folder(self.source, procedure), self.source / "forms"
        if other:
            (content / "ch/procedures/ch-other.yaml").write_text(other, "utf-8")
        (content / "documents.yaml").write_text(DOCUMENTS, "utf-8")
        (content / "topics.yaml").write_text("- {id: vehicle, title: Avaries, icon: train}")
        (content / "outline.yaml").write_text("{}")
        (forms / "shared").mkdir(parents=True)
        (forms / "note.yaml").write_text(form, "utf-8")
        shutil.copy(ROOT / "forms/shared/keeping.yaml", forms / "shared")
        book = ContentFolder(content).rulebook
        for each in catalogues(Resources(self.source), book, FormFolder(forms).forms):
            catalogue = Catalog(each.language)
            for source in each.texts:
                catalogue.add(source.text, f"({each.language}{tag}) {source.text}")
            write_catalogue(each.path, catalogue)
        return self.source

    def pack(self, version=1, first=0, last=None, notes="", **source):
        """Signed without the checks of `pack build`. The dates count in days from today."""
        manifest = Manifest(version, day(first), None if last is None else day(last), notes)
        path = self.folder / f"rules-{version}.rrpack"
        path.write_bytes(make_pack(self.write_source(**source), manifest, self._private, path.name))
        return path

    def pack_with(self, extra):
        """A properly signed pack with further entries. None leaves one out."""
        path, data = self.pack(), io.BytesIO()
        with zipfile.ZipFile(path) as good:
            entries = {name: good.read(name) for name in good.namelist()} | extra
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.comment = bytes(SEAL_SIZE)
            for entry, body in entries.items():
                if body is not None:
                    archive.writestr(entry, body)
        path.write_bytes(sealed(data.getvalue(), self._private))
        return path

    def install(self, app, *arguments, **options):
        app.packs.trust(key_to_trust(self.public))
        app.packs.install(app.pack_files.prepare(self.pack(*arguments, **options)))
        app.rules.reload()
