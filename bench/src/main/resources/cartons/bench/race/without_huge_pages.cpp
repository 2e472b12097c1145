// Runs a command as on a system that has no transparent huge pages.
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

int main(int, char **argv) {
#ifdef __linux__
  if (prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0)) return 1;
#endif
  return execvp(argv[1], argv + 1);
}
