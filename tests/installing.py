"""Installs from a wheel and from a git URL, with no Node, Redis or parser model. `.ci/install-check` runs it."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

import requests

from tests.servers import Server, environment

ROOT = Path(__file__).resolve().parent.parent
UV = "uv==0.13.8"
PACKED_AS = {"translator": "translator", "workbench": "workbench", "fixtures": "lexwright_fixtures"}


def run(*command, **options):
    return subprocess.run(
        list(map(str, command)), check=True, stdout=subprocess.PIPE, encoding="utf-8", **options
    ).stdout


def snapshot(repository):
    """A repository of the files as they stand. The checkout may have unsaved work, or no history at all."""
    run("git", "init", "--quiet", repository)
    git = "git", "-C", repository, "-c", "user.name=Lexwright", "-c", "user.email=", "-c", "commit.gpgsign=false"
    run(*git, "--work-tree", ROOT, "add", "--all")
    run(*git, "commit", "--quiet", "--message", "Snapshot")
    run(*git, "reset", "--quiet", "--hard")
    return repository


def tracked(folder):
    return set(run("git", "ls-files", "-z", cwd=folder).split("\0")) - {""}


def assert_same_files(archive, packed, wanted):
    assert packed == wanted, f"{archive.name} lacks {sorted(wanted - packed)}, and has stray {sorted(packed - wanted)}."


def build(repository, folder):
    """Returns the wheel. It and the source archive must hold what git tracks, and no more."""
    run(sys.executable, "-m", "hatchling", "build", "--directory", folder, cwd=repository)
    (sdist,), (wheel,) = folder.glob("*.tar.gz"), folder.glob("*.whl")
    with tarfile.open(sdist) as archive:
        names = {name.partition("/")[2] for name in archive.getnames()} - {"PKG-INFO"}
        assert_same_files(sdist, names, {name for name in tracked(repository) if (repository / name).is_file()})
    with zipfile.ZipFile(wheel) as archive:
        wanted = {f"{packed}/{name}" for source, packed in PACKED_AS.items() for name in tracked(repository / source)}
        assert_same_files(wheel, {name for name in archive.namelist() if ".dist-info/" not in name}, wanted)
    return wheel


def install(source, venv, uv, constraints, variables):
    """uv links the dependencies from its cache, which pip would unpack each time. pip then checks them."""
    run(sys.executable, "-m", "venv", "--clear", "--without-pip", venv)
    python, options = venv / "bin" / "python", {"env": os.environ | variables, "cwd": venv}
    run(uv, "pip", "install", "--quiet", "--python", python, "-r", ROOT / "pyproject.toml", *constraints, **options)
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--quiet",
        "--no-compile",
        *constraints,
        source,
        **options,
    )


def try_out(lexwright, home, variables):
    def answer(command, lexicon, text):
        asked = command, "--lexicon", lexicon, "--json", "--text", text
        return json.loads(run(lexwright, *asked, env=environment(home, variables), cwd=home.parent))

    # The first has a stored tree, and the second gets a rough one.
    for text in ("She avoids her old father.", "They avoided the old teacher."):
        assert "התחמק" in [word["target"] for word in answer("select", "en-he", text)["words"]], text
    assert answer("translate", "en-es", "John is thirsty.")["translations"][0]["text"] == "Juan tiene sed."
    with Server(home, variables, ["--workers", "1"], [lexwright]) as server, requests.Session() as browser:
        browser.trust_env = False
        assert browser.get(f"{server.url}/healthz").status_code == 200
        assets = re.findall(r'"(/static/[^"]+)"', browser.get(server.url).text)
        assert any(path.endswith(".js") for path in assets), assets
        for path in assets:
            assert browser.get(server.url + path).status_code == 200, path
        assert "Traceback" not in server.output, server.output


def main():
    parser = argparse.ArgumentParser(prog="install-check")
    parser.add_argument("--newest", action="store_true", help="install without constraints.txt")
    constraints = [] if parser.parse_args().newest else ["--constraint", ROOT / "constraints.txt"]
    with tempfile.TemporaryDirectory(prefix="lexwright-install-") as name:
        folder = Path(name)
        run(sys.executable, "-m", "pip", "install", "--quiet", "--target", folder / "uv", UV)
        (programs := folder / "programs").mkdir()
        (programs / "git").symlink_to(shutil.which("git"))
        # Both environments stand in one place, so that the second finds the dependencies compiled.
        venv = folder / "venv"
        variables = {"PATH": f"{venv}/bin:{programs}", "PYTHONPATH": "", "UV_CACHE_DIR": str(folder / "cache")}
        repository = snapshot(folder / "repository")
        for number, source in enumerate([build(repository, folder / "dist"), f"git+{repository.as_uri()}"]):
            install(source, venv, folder / "uv" / "bin" / "uv", constraints, variables)
            compiled = {"PYTHONPYCACHEPREFIX": str(folder / "compiled")}
            try_out(venv / "bin" / "lexwright", folder / f"home-{number}", variables | compiled)
            print(f"{source} installs, selects, translates and serves.")


if __name__ == "__main__":
    main()
