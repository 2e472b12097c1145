/* Linked with --wrap into a program that mentions freopen, to tell whether a run really called it.
   A line of stderr that opens with byte 1 is a hint of ours. It compiles as C and as C++. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#ifdef __cplusplus
extern "C" {
#endif

FILE *__real_freopen(const char *, const char *, FILE *);

FILE *__wrap_freopen(const char *path, const char *mode, FILE *stream) {
  static const char hint[] =
      "\1Hint: freopen takes the program away from stdin or stdout; put it inside #ifndef ONLINE_JUDGE.\n";
  int away = path && strncmp(path, "/dev/std", 8) && (stream == stdin || stream == stdout);
  if (away && write(2, hint, sizeof hint - 1) < 0) away = 0;
  return __real_freopen(path, mode, stream);
}

#ifdef __cplusplus
}
#endif
