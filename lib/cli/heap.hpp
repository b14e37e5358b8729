#pragma once

namespace step {

// Asks for the first megabytes of the heap in huge pages. On a small file a tool otherwise spends a third of
// its time in the thousand page faults that its schema and buffers cause. It changes malloc for the whole
// process, so it is for a tool to call and not for the library.
void prepare_heap();

}  // namespace step
