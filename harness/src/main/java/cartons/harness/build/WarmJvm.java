package cartons.harness.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/**
 * Runs a Java program once for each request, in one JVM apart from ours, by the protocol of {@code
 * supervisor.c}. Each run has a new instance as its class loader, so static fields start afresh.
 * The loader points {@code System.exit} and the standard {@code FileDescriptor}s at this class.
 *
 * <p>It is copied out as one class file, so it has no nested class. Its members are public only for
 * the program that it loads.
 */
@SuppressWarnings({"NonFinalStaticField", "SystemOut", "NullAway.Init"})
public final class WarmJvm extends URLClassLoader {
  public static FileDescriptor in;
  public static FileDescriptor out;

  private static final int TAIL_BYTES = 16_384;
  private static final Set<String> REDIRECTED =
      Set.of("java/lang/System.exit", "java/io/FileDescriptor.in", "java/io/FileDescriptor.out");

  /** The bytes that follow a constant's tag, by tag. A text has as many more as those say. */
  private static final int[] CONSTANT_BYTES = {
    0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private static final Map<String, byte[]> CLASSES = new ConcurrentHashMap<>();
  private static volatile WarmJvm current;

  private final CompletableFuture<Integer> exited = new CompletableFuture<>();
  private final FileOutputStream output;
  private volatile boolean threw;

  private WarmJvm(URL[] classPath, FileOutputStream output) {
    super(classPath, ClassLoader.getPlatformClassLoader());
    this.output = output;
  }

  /** Takes the program's class path and main class. Ends with its stdin, whatever is running. */
  public static void main(String[] args) throws IOException {
    List<URL> classPath = new ArrayList<>();
    for (String folder : args[0].split(File.pathSeparator, -1)) {
      classPath.add(new File(folder).toURI().toURL());
    }
    InputStream requests = new FileInputStream(FileDescriptor.in);
    OutputStream replies = new FileOutputStream(FileDescriptor.out);
    ThreadGroup program = new ThreadGroup("main");
    ExecutorService runs = Executors.newSingleThreadExecutor();
    replies.write('R');
    byte[] request = new byte[1 << 16];
    for (int length; (length = requests.read(request)) > 0; ) {
      String[] words = new String(request, 0, length, UTF_8).split("\0", -1);
      String[] arguments = Arrays.copyOfRange(words, 4, words.length - 1);
      runs.execute(
          () -> {
            try {
              replies.write(runOnce(classPath.toArray(new URL[0]), args[1], arguments, program));
            } catch (IOException | InterruptedException | RuntimeException | Error e) {
              Runtime.getRuntime().halt(1);
            }
          });
    }
    Runtime.getRuntime().halt(0);
  }

  /** Stands in for {@code System.exit}. Nothing written later, as by a finally block, counts. */
  public static void exit(int code) throws IOException {
    current.output.close();
    current.exited.complete(code & 0xFF);
    throw new InternalError("exit");
  }

  private static byte[] runOnce(URL[] classPath, String main, String[] arguments, ThreadGroup group)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Properties properties = (Properties) System.getProperties().clone();
    Locale locale = Locale.getDefault();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int code;
    try (FileInputStream input = new FileInputStream("../input");
        RandomAccessFile file = new RandomAccessFile("../output", "rw");
        FileOutputStream output = new FileOutputStream(file.getFD());
        WarmJvm loader = new WarmJvm(classPath, output)) {
      current = loader;
      in = input.getFD();
      out = output.getFD();
      System.setIn(new BufferedInputStream(input));
      System.setOut(new PrintStream(new BufferedOutputStream(output), true, UTF_8));
      System.setErr(new PrintStream(errors, true, UTF_8));
      Thread.setDefaultUncaughtExceptionHandler(null);
      Thread thread = new Thread(group, () -> loader.callMain(main, arguments), "main");
      thread.setContextClassLoader(loader);
      thread.start();
      code = loader.await(group);
    } finally {
      System.setProperties(properties);
      Locale.setDefault(locale);
    }
    long micros = (System.nanoTime() - start) / 1000;
    int kept = Math.min(errors.size(), TAIL_BYTES);
    ByteBuffer reply = ByteBuffer.allocate(48 + kept);
    LongStream.of(code, micros, micros, peakKiB(), group.activeCount(), kept)
        .forEach(reply::putLong);
    return reply.put(errors.toByteArray(), errors.size() - kept, kept).array();
  }

  /** The peak of this JVM over all its runs, and so at least that of the last. */
  private static long peakKiB() {
    try (InputStream file = new FileInputStream("/proc/self/status")) {
      String status = new String(file.readAllBytes(), UTF_8);
      int at = status.indexOf("VmHWM:") + "VmHWM:".length();
      return Long.parseLong(status.substring(at, status.indexOf("kB", at)).strip());
    } catch (IOException notLinux) {
      return 0;
    }
  }

  private void callMain(String name, String[] arguments) {
    try {
      Method main = loadClass(name).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) arguments);
    } catch (ReflectiveOperationException | LinkageError e) {
      threw = true;
      (e.getCause() == null ? e : e.getCause()).printStackTrace(System.err);
    }
  }

  /** Waits as a JVM does: for an exit, or for the last thread that is no daemon. */
  private int await(ThreadGroup group) throws InterruptedException {
    Thread[] threads = new Thread[64];
    for (boolean waited = true; waited; ) {
      boolean last = exited.isDone();
      waited = false;
      for (Thread thread : Arrays.copyOf(threads, group.enumerate(threads))) {
        if (!thread.isDaemon()) {
          thread.join(20);
          waited = !last;
        }
      }
    }
    return exited.getNow(threw ? 1 : 0);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.equals(WarmJvm.class.getName())) {
      return WarmJvm.class;
    }
    byte[] bytes = CLASSES.get(name);
    if (bytes == null) {
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        bytes = redirect(file.readAllBytes());
        CLASSES.put(name, bytes);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** Adds this class to a class file's constants, and makes it the owner of what is redirected. */
  private static byte[] redirect(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int count = file.getChar(8);
    int[] at = new int[count];
    int end = 10;
    for (int i = 1; i < count; i += CONSTANT_BYTES[bytes[at[i]]] == 8 ? 2 : 1) {
      at[i] = end;
      end += 1 + CONSTANT_BYTES[bytes[end]] + (bytes[end] == 1 ? file.getChar(end + 1) : 0);
    }
    IntFunction<String> nameAt =
        reference -> {
          int text = at[file.getChar(at[file.getChar(reference)] + 1)];
          return new String(bytes, text + 3, file.getChar(text + 1), UTF_8);
        };
    for (int place : at) {
      boolean fieldOrMethod = bytes[place] == 9 || bytes[place] == 10;
      if (fieldOrMethod
          && REDIRECTED.contains(nameAt.apply(place + 1) + "." + nameAt.apply(place + 3))) {
        file.putChar(place + 1, (char) (count + 1));
      }
    }
    byte[] name = WarmJvm.class.getName().replace('.', '/').getBytes(UTF_8);
    return ByteBuffer.allocate(bytes.length + name.length + 6)
        .put(bytes, 0, end)
        .putChar(8, (char) (count + 2))
        .put((byte) 1)
        .putChar((char) name.length)
        .put(name)
        .put((byte) 7)
        .putChar((char) count)
        .put(bytes, end, bytes.length - end)
        .array();
  }
}
