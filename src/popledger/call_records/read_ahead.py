"""Opens the next batch while the last is still in use, so that no core waits for the steps that take only one."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager
from itertools import cycle
from typing import Protocol, TypeVar


class HasSize(Protocol):
    @property
    def is_small(self) -> bool: ...


Lane = TypeVar("Lane")
Batch = TypeVar("Batch", bound=HasSize)
Opened = TypeVar("Opened")


@contextmanager
def read_ahead(
    lanes: Sequence[Lane], batches: Iterable[Batch], open_batch: Callable[[Lane, Batch], AbstractContextManager[Opened]]
) -> Iterator[Iterator[Opened]]:
    """Yield the batches in their order, each open until the next is asked for.

    A lane is an engine that holds one batch at a time. Small batches take the lanes in turn; a large one is open alone.
    """
    waiting: deque[tuple[ExitStack, Future[Opened]]] = deque()

    def hand_over_all_but(count: int) -> Iterator[Opened]:
        """Yield and then close the oldest waiting batches, until `count` are left."""
        while len(waiting) > count:
            stack, future = waiting.popleft()
            yield future.result()
            stack.close()

    def in_order() -> Iterator[Opened]:
        for lane, batch in zip(cycle(lanes), batches):
            is_shared = batch.is_small and len(lanes) > 1
            yield from hand_over_all_but(len(lanes) - 1 if is_shared else 0)
            stack = left_open.enter_context(ExitStack())
            if is_shared:
                waiting.append((stack, threads.submit(stack.enter_context, open_batch(lane, batch))))
            else:
                yield stack.enter_context(open_batch(lanes[0], batch))
                stack.close()
        yield from hand_over_all_but(0)

    # After an error, the threads end before what they opened is closed.
    with ExitStack() as left_open, ThreadPoolExecutor(len(lanes)) as threads:
        yield in_order()
