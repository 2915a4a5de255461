/*
 * An OpenCL driver that fails on demand. It is loaded with LD_PRELOAD, and passes every other call
 * on to the real one. A plan, given to mock_plan() or in MOCK_PLAN, reads "FUNCTION FAULT FIRST
 * LAST": those calls of the function, counted from 1, have the fault.
 *
 *   error    the call reports that the device is out of resources
 *   lost     so do all later calls, of any function
 *   hang     it never returns
 *   skip     a transfer or a launch reports success, and does nothing
 *   part     a read brings only its first words, or a launch leaves out its last work-group
 *   garble   a read has one wrong bit
 */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OUT_OF_RESOURCES = -5 };

/* Every argument in OpenCL's interface that is used here fits one integer register. */
typedef size_t word;
#define PARAMETERS word a, word b, word c, word d, word e, word f, word g, word h, word i
#define ARGUMENTS a, b, c, d, e, f, g, h, i
typedef word (*function)(PARAMETERS);

static char planned_function[64], planned_fault[16];
static long first_call, last_call, calls;

void mock_plan(const char *plan) {
  calls = 0;
  sscanf(plan, "%63s %15s %ld %ld", planned_function, planned_fault, &first_call, &last_call);
}

/* Returns the calls of the planned function so far. */
int mock_calls(void) { return calls; }

__attribute__((constructor)) static void plan_from_environment(void) {
  if (getenv("MOCK_PLAN")) mock_plan(getenv("MOCK_PLAN"));
}

static function real(const char *name) {
  return (function)dlsym(dlopen("libOpenCL.so.1", RTLD_NOW), name);
}

static int is(const char *fault) { return strcmp(planned_fault, fault) == 0; }

/* Counts a call, and returns whether it is to have the fault. */
static int strikes(const char *name) {
  if (is("lost") && calls >= first_call) return 1;
  if (strcmp(name, planned_function) != 0 || ++calls < first_call || calls > last_call) return 0;
  while (is("hang")) pause();
  return 1;
}

/* The answer to a transfer or a launch that is not made. */
static word instead(word queue, word event) {
  if (is("error") || is("lost")) return OUT_OF_RESOURCES;
  return real("clEnqueueMarker")(queue, event, 0, 0, 0, 0, 0, 0, 0);
}

#define RETURNS_STATUS(name) \
  word name(PARAMETERS) { return strikes(#name) ? (word)OUT_OF_RESOURCES : real(#name)(ARGUMENTS); }

#define RETURNS_OBJECT(name, status)                    \
  word name(PARAMETERS) {                               \
    if (!strikes(#name)) return real(#name)(ARGUMENTS); \
    *(int *)status = OUT_OF_RESOURCES;                  \
    return 0;                                           \
  }

RETURNS_STATUS(clGetPlatformIDs)
RETURNS_STATUS(clGetDeviceIDs)
RETURNS_STATUS(clGetDeviceInfo)
RETURNS_STATUS(clSetKernelArg)
RETURNS_STATUS(clGetKernelWorkGroupInfo)
RETURNS_STATUS(clGetEventInfo)
RETURNS_STATUS(clReleaseEvent)
RETURNS_STATUS(clReleaseMemObject)
RETURNS_OBJECT(clCreateContext, f)
RETURNS_OBJECT(clCreateProgramWithSource, e)
RETURNS_OBJECT(clCreateKernel, c)
RETURNS_OBJECT(clCreateCommandQueue, d)
RETURNS_OBJECT(clCreateBuffer, e)

/* The compiler really fails, so that there is a log to ask for. */
word clBuildProgram(PARAMETERS) {
  if (strikes(__func__)) d = (word) "-Dreturn=unknown";
  return real(__func__)(ARGUMENTS);
}

/* A wait fails only once its commands have ended. */
word clWaitForEvents(PARAMETERS) {
  word status = real(__func__)(ARGUMENTS);
  return strikes(__func__) ? (word)OUT_OF_RESOURCES : status;
}

word clEnqueueWriteBuffer(PARAMETERS) {
  return strikes(__func__) ? instead(a, i) : real(__func__)(ARGUMENTS);
}

word clEnqueueNDRangeKernel(word queue, word kernel, word dimensions, word offset, word *global,
                            word *local, word waits, word events, word event) {
  word threads = *global;
  if (strikes(__func__)) {
    threads = is("part") ? threads - *local : 0;
    if (threads == 0) return instead(queue, event);
  }
  return real(__func__)(queue, kernel, dimensions, offset, (word)&threads, (word)local, waits,
                        events, event);
}

word clEnqueueReadBuffer(word queue, word buffer, word blocking, word offset, word bytes, int *host,
                         word waits, word events, word event) {
  int struck = strikes(__func__);
  if (struck && !is("part") && !is("garble")) return instead(queue, event);
  word status = real(__func__)(queue, buffer, (unsigned)blocking || struck, offset,
                               struck && is("part") ? 4 * sizeof(int) : bytes, (word)host, waits,
                               events, event);
  /* The fourth word of a mail is its length, unless it is blank: this hits the last word in use. */
  if (struck && is("garble") && host[3] > 0) host[host[3] - 1] ^= 1;
  return status;
}
