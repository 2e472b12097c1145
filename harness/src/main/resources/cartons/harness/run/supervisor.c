// Runs one program after another for ServerLauncher, and reports what each cost.
//
// Once ready, it writes an R to stdout.
// Request, on stdin: folder, stack MiB, CPU µs, argument count, arguments; each ends in a NUL.
// Reply, on stdout: exit code, CPU µs, wall µs, peak KiB, whether strays remain, length of the
// stderr tail, each as 8 big-endian bytes; then that tail.
// When stdin closes or SIGTERM comes, it kills the running program and exits.
#define _GNU_SOURCE
#define TAIL_BYTES 16384
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

static const rlim_t LARGEST_FILE = 256 << 20;
static int wakeups[2];
static volatile sig_atomic_t running;
static char tail[2 * TAIL_BYTES];
static size_t kept;
static sigset_t termination;

// As the first process of a sandbox it can end all the others, and nothing outside.
static void end_program(pid_t child) {
  kill(getpid() == 1 ? -1 : -child, SIGKILL);
}

static void quit(int unused) {
  if (running) end_program(running);
  _exit(0);
}

static void wake(int unused) {
  int saved = errno;
  write(wakeups[1], "", 1);
  errno = saved;
}

static char *word(void) {
  char *text = NULL;
  size_t size = 0;
  if (getdelim(&text, &size, '\0', stdin) < 0) quit(0);
  return text;
}

static long number(void) {
  char *text = word();
  long value = atol(text);
  free(text);
  return value;
}

static void reply(long long value) {
  for (int shift = 56; shift >= 0; shift -= 8) putchar(value >> shift & 0xff);
}

static long long micros(struct timeval time) { return time.tv_sec * 1000000LL + time.tv_usec; }

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

static void private_pipe(int ends[2]) {
  if (pipe(ends)) quit(0);
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  fcntl(ends[0], F_SETFL, O_NONBLOCK);
}

static void limit(int resource, rlim_t value) {
  struct rlimit range;
  getrlimit(resource, &range);
  range.rlim_cur = value < range.rlim_max ? value : range.rlim_max;
  // macOS refuses some sizes of stack that are within its own maximum.
  while (setrlimit(resource, &range) && resource == RLIMIT_STACK && range.rlim_cur > 1 << 20)
    range.rlim_cur -= 1 << 20;
}

// In the child. Code 127 and these words are what a shell gives for a command it cannot start.
static void become(char **command, rlim_t stack, long micros, int errors) {
  setpgid(0, 0);
  signal(SIGTERM, SIG_DFL);
  sigprocmask(SIG_UNBLOCK, &termination, NULL);
  struct itimerval cpu = {{0, 0}, {micros / 1000000, micros % 1000000}};
  setitimer(ITIMER_PROF, &cpu, NULL);
  limit(RLIMIT_STACK, stack);
  limit(RLIMIT_FSIZE, LARGEST_FILE);
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_AS, RLIM_INFINITY);  // The user's soft limits are not the judge's.
  limit(RLIMIT_DATA, RLIM_INFINITY);
  limit(RLIMIT_CPU, RLIM_INFINITY);
  dup2(errors, 2);
  if (dup2(open("input", O_RDONLY | O_CLOEXEC), 0) == 0 &&
      dup2(open("output", O_WRONLY | O_CLOEXEC), 1) == 1 && chdir("scratch") == 0)
    execvp(command[0], command);
  static const char failed[] = ": not found, or not a program that can run here\n";
  write(2, command[0], strlen(command[0]));
  write(2, failed, sizeof failed - 1);
  _exit(127);
}

static ssize_t keep_tail(int errors) {
  ssize_t got = read(errors, tail + kept, TAIL_BYTES);
  if (got > 0 && (kept += got) > TAIL_BYTES) {
    memmove(tail, tail + kept - TAIL_BYTES, TAIL_BYTES);
    kept = TAIL_BYTES;
  }
  return got;
}

// Reaps the children that have ended, and says whether any is left.
static int strays(void) {
  pid_t ended;
  while ((ended = waitpid(-1, NULL, WNOHANG)) > 0) continue;
  return ended == 0;
}

static void supervise(char **command, rlim_t stack, long cpu) {
  int errors[2], status;
  struct rusage usage;
  char drained[64];
  strays();
  private_pipe(errors);
  kept = 0;
  long long start = now();
  sigprocmask(SIG_BLOCK, &termination, NULL);  // Until quit knows whom to kill.
  pid_t child = vfork();
  if (child == 0) become(command, stack, cpu, errors[1]);
  if (child < 0) quit(0);
  running = child;
  sigprocmask(SIG_UNBLOCK, &termination, NULL);
  close(errors[1]);

  struct pollfd events[] = {{0, POLLIN}, {wakeups[0], POLLIN}, {errors[0], POLLIN}};
  while (wait4(child, &status, WNOHANG, &usage) != child) {
    if (poll(events, 3, -1) < 0) continue;
    if (events[0].revents) quit(0);
    if (events[1].revents) read(wakeups[0], drained, sizeof drained);
    if (events[2].revents && keep_tail(errors[0]) == 0) events[2].fd = -1;
  }
  long long wall = now() - start;
  end_program(child);
  running = 0;
  for (int reads = 0; reads < 256 && keep_tail(errors[0]) > 0; reads++) continue;
  close(errors[0]);
#ifdef __APPLE__
  usage.ru_maxrss /= 1024;
#endif

  reply(WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
  reply(micros(usage.ru_utime) + micros(usage.ru_stime));
  reply(wall);
  reply(usage.ru_maxrss);
  reply(strays());
  reply(kept);
  fwrite(tail, 1, kept, stdout);
  fflush(stdout);
}

int main(void) {
  setsid();  // Ctrl-C goes to the JVM alone, which then ends everything in order.
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);  // A program's orphans stay below us, where they can be found.
  // No program can reach our descriptors through /proc.
  if (getpid() == 1) prctl(PR_SET_DUMPABLE, 0);
#endif
  private_pipe(wakeups);
  fcntl(wakeups[1], F_SETFL, O_NONBLOCK);
  signal(SIGCHLD, wake);
  signal(SIGTERM, quit);
  sigemptyset(&termination);
  sigaddset(&termination, SIGTERM);
  write(1, "R", 1);
  for (;;) {
    char *folder = word();
    if (chdir(folder)) quit(0);
    free(folder);
    rlim_t stack = (rlim_t)number() << 20;
    long cpu = number();
    long count = number();
    char **command = calloc(count + 1, sizeof *command);
    for (long i = 0; i < count; i++) command[i] = word();
    supervise(command, stack, cpu);
    for (long i = 0; i < count; i++) free(command[i]);
    free(command);
  }
}
