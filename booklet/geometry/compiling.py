"""How functions are compiled. numba keeps the code on disk, and compiles it again only when its own file changes."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """Other threads run meanwhile."""
    return _compiled(function, nogil=True)


def brief(function: Function) -> Function:
    """Too short to gain from giving up the GIL."""
    return _compiled(function)


def inlined(function: Function) -> Function:
    """A call that is left in a loop keeps it from running in lanes. A product and a sum may be fused into one step."""
    return _compiled(function, forceinline=True, fastmath={"contract"})


def _compiled(function: Function, **options: Any) -> Function:
    return cast(Function, numba.njit(cache=True, error_model="numpy", **options)(function))
