# Written by tools/generate from the operations of the bridge. Do not edit.

from ._define_assay import define_assay
from ._gamma_assay import gamma_assay
from ._lag_avidity import lag_avidity
from ._runtime_info import runtime_info
from ._tabulated_assay import tabulated_assay

__all__ = ["define_assay", "gamma_assay", "lag_avidity", "runtime_info", "tabulated_assay"]
