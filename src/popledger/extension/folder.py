"""An extension's files, and the dbt package that a load makes of them."""

import hashlib
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from popledger.errors import InputError

PACKAGE, SCHEMA = "extension", "extensions"
PROJECT_FILE, EXPECTATIONS = "dbt_project.yml", "expectations"
DBT_FOLDERS = ("models", "macros", "seeds", "tests")
# The settings that are taken from an extension's dbt_project.yml. Its profile, target path and the like are not.
KEPT_SETTINGS = {"vars", "models", "seeds", "data_tests", "tests", "unit_tests"}
TEMPLATE = Path(__file__).with_name("template")


@dataclass(frozen=True)
class Extension:
    folder: Path

    def require_sound(self, data: Path) -> None:
        """Refuse a folder that is no extension, lies in the `data` folder, or has files that a load would ignore."""
        if not any((self.folder / name).is_dir() for name in (*DBT_FOLDERS, EXPECTATIONS)):
            raise InputError(
                f"{self.folder} has no folder {', '.join(DBT_FOLDERS)} or {EXPECTATIONS}. "
                "`popledger init DIR --extension` writes an extension."
            )
        if self.folder.resolve().is_relative_to(data.resolve()):
            raise InputError(
                f"{self.folder} is in the data folder, where its seeds would be read as input. Move it out."
            )
        for name in ("snapshots", "packages.yml", "dependencies.yml"):
            if (self.folder / name).is_file() or any((self.folder / name).glob("[!.]*")):
                raise InputError(
                    f"{self.folder / name}: an extension cannot have this. Use popledger as a dbt package."
                )
        for name, path in self.files().items():
            if name.startswith(f"{EXPECTATIONS}/") and path.suffix not in (".json", ".md"):
                raise InputError(f"{path}: a suite is a .json file, as Great Expectations saves it.")

    def files(self) -> dict[str, Path]:
        """Return its files by their paths within the folder, such as `models/pupils.sql`. Hidden ones are left out."""
        paths = [path for name in (*DBT_FOLDERS, EXPECTATIONS) for path in (self.folder / name).rglob("*")]
        names = {path.relative_to(self.folder).as_posix(): path for path in [*paths, self.folder / PROJECT_FILE]}
        return {
            name: path
            for name, path in sorted(names.items())
            if path.is_file() and "/." not in name and "__pycache__" not in name
        }

    def fingerprints(self) -> dict[str, str]:
        return {
            f"({PACKAGE}) {name}": hashlib.sha256(path.read_bytes()).hexdigest() for name, path in self.files().items()
        }

    def digest_with(self, environment: dict[str, str]) -> str:
        return hashlib.sha256(repr([self.fingerprints(), sorted(environment.items())]).encode()).hexdigest()

    def has_python(self) -> bool:
        return any(name.endswith(".py") for name in self.files())

    def suite_files(self) -> list[Path]:
        return [
            path
            for name, path in self.files().items()
            if name.startswith(f"{EXPECTATIONS}/") and path.suffix == ".json"
        ]

    def install(self, packages: Path) -> None:
        """Copy the extension into the folder where dbt finds packages."""
        shutil.rmtree(packages, ignore_errors=True)
        (packages / PACKAGE).mkdir(parents=True)
        for name, path in self.files().items():
            if name.startswith(DBT_FOLDERS):
                (packages / PACKAGE / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, packages / PACKAGE / name)
        (packages / PACKAGE / PROJECT_FILE).write_text(yaml.safe_dump(self._package_settings()), encoding="utf-8")

    def _package_settings(self) -> dict[str, Any]:
        """Return the dbt_project.yml of the package: the extension's own settings, over popledger's defaults."""
        path = self.folder / PROJECT_FILE
        try:
            text = path.read_text(encoding="utf-8") if path.is_file() else ""
            own = yaml.safe_load(text) or {}
            settings = {key: dict(value or {}) for key, value in own.items() if key in KEPT_SETTINGS}
        except (yaml.YAMLError, ValueError, TypeError, AttributeError) as error:
            raise InputError(f"{path} is not a dbt project file: {error}") from None
        for key in own:
            is_hook = key.startswith("on-run-")
            moves_a_folder = key.endswith("-paths") and own[key] != [_usual_folder(key)]
            if is_hook or moves_a_folder:
                raise InputError(f"{path}: an extension cannot set {key}.")
        name = own.get("name", PACKAGE)
        defaults = {"+materialized": "table", "+persist_docs": {"relation": True, "columns": True}}
        settings["models"] = defaults | settings.get("models", {})
        return settings | {"name": name, "version": "1.0.0", "config-version": 2}


def _usual_folder(setting: str) -> str:
    """Return dbt's default for a setting: `models` for `model-paths`."""
    return {"analysis-paths": "analyses"}.get(setting, setting.removesuffix("-paths") + "s")


def template_files() -> dict[str, str]:
    return {name: path.read_text(encoding="utf-8") for name, path in Extension(TEMPLATE).files().items()}
