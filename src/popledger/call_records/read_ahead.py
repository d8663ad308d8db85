"""Opens the next batch while the last is still in use, so that no core waits for the steps that take only one."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager
from itertools import cycle
from typing import Protocol, TypeVar


class Measured(Protocol):
    @property
    def is_small(self) -> bool: ...


Lane = TypeVar("Lane")
Batch = TypeVar("Batch", bound=Measured)
Opened = TypeVar("Opened")


@contextmanager
def read_ahead(
    lanes: Sequence[Lane], batches: Iterable[Batch], opened: Callable[[Lane, Batch], AbstractContextManager[Opened]]
) -> Iterator[Iterator[Opened]]:
    """Give the batches in their order, each open until the next is asked for. A large one is open alone."""
    waiting: deque[tuple[ExitStack, Future[Opened]]] = deque()

    def all_but(count: int) -> Iterator[Opened]:
        while len(waiting) > count:
            stack, future = waiting.popleft()
            yield future.result()
            stack.close()

    def in_order() -> Iterator[Opened]:
        for lane, batch in zip(cycle(lanes), batches):
            is_shared = batch.is_small and len(lanes) > 1
            yield from all_but(len(lanes) - 1 if is_shared else 0)
            stack = left_open.enter_context(ExitStack())
            if is_shared:
                waiting.append((stack, threads.submit(stack.enter_context, opened(lane, batch))))
            else:
                yield stack.enter_context(opened(lanes[0], batch))
                stack.close()
        yield from all_but(0)

    # After an error, the threads end before what they opened is closed.
    with ExitStack() as left_open, ThreadPoolExecutor(len(lanes)) as threads:
        yield in_order()
