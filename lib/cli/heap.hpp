#pragma once

namespace step {

// Asks for the first megabytes of the heap in huge pages. On a small file that saves a tenth of a tool's
// time, in the thousand page faults that its schema and buffers cause. It changes malloc for the whole
// process, so it is for a tool to call and not for the library.
void prepare_heap();

}  // namespace step
