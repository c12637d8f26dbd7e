"""A contract for import-linter, whose own kinds can forbid only the packages that they name."""

import sys

from importlinter import Contract, ContractCheck, fields, output


class StandardLibraryOnly(Contract):
    """Each package imports nothing but itself and the standard library."""

    packages = fields.ListField(subfield=fields.StringField())

    def check(self, graph, verbose):
        breaches = [
            f"{module} imports {imported}"
            for package in self.packages
            for module in sorted({package} | graph.find_descendants(package))
            for imported in sorted(graph.find_modules_directly_imported_by(module))
            if imported.partition(".")[0] not in {package, *sys.stdlib_module_names}
        ]
        return ContractCheck(kept=not breaches, metadata={"breaches": breaches})

    def render_broken_contract(self, check):
        for breach in check.metadata["breaches"]:
            output.print_error(breach)
