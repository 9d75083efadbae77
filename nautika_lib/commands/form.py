"""`nautika form`."""

import argparse

from nautika_lib.commands.output import add_output_options, pdf_path
from nautika_lib.errors import NautikaError
from nautika_lib.files import new_file


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("kind", choices=("sight", "plotting"))
    command.add_argument("--lat", default="43 N", help="the middle latitude of a plotting sheet; 43 N by default")
    add_output_options(command, "pdf")


def run(arguments: argparse.Namespace) -> None:
    from nautika_lib.figures import blank_forms

    if arguments.output and arguments.output.suffix.lower() != ".pdf":
        raise NautikaError(f"A form is a PDF file, so name it like {arguments.output.stem}.pdf.")
    target = pdf_path(arguments, arguments.kind, "form")
    with new_file(target, replace=arguments.force) as path:
        if arguments.kind == "sight":
            blank_forms.write(blank_forms.sight_forms(), path)
        else:
            blank_forms.write([blank_forms.plotting_sheet(arguments.lat)], path)
    print(f"Wrote {target}.")
