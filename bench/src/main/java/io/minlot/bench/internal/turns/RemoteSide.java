package io.minlot.bench.internal.turns;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.ForkFiles;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.Pool;
import io.minlot.hosting.internal.ChildJvm;
import io.minlot.hosting.internal.Orphans;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * A {@link LoadedSide} in a JVM of its own, for a solver with native code. That JVM times the turn
 * itself, so the exchange costs the solver nothing.
 */
final class RemoteSide implements Side {
  private final Process process;
  private final ObjectOutputStream requests;
  private final ObjectInputStream replies;

  RemoteSide(Build build, String name, ForkFiles files) {
    ChildJvm jvm = ChildJvm.ofThisOne();
    List<String> flags = jvm.options().stream().filter(option -> option.startsWith("-X")).toList();
    try {
      process =
          new ProcessBuilder(
                  jvm.command(flags, RemoteSide.class, List.of(name, files.pool().toString())))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      requests = new ObjectOutputStream(process.getOutputStream());
      send(requests, build);
      replies = new ObjectInputStream(process.getInputStream());
    } catch (IOException failure) {
      throw new BenchmarkFailure("its JVM did not start");
    }
    reply();
  }

  private record Check(int number) implements Serializable {}

  private record Turn(int from, int count) implements Serializable {}

  @Override
  public void check(int number) {
    ask(new Check(number));
  }

  @Override
  public Lap turn(int from, int count) {
    return ask(new Turn(from, count));
  }

  private Lap ask(Serializable request) {
    try {
      send(requests, request);
    } catch (IOException ended) {
      // The missing reply says so.
    }
    return reply();
  }

  private Lap reply() {
    Object reply;
    try {
      reply = replies.readObject();
    } catch (IOException | ClassNotFoundException ended) {
      reply = new BenchmarkFailure("its JVM ended without an answer");
    }
    if (reply instanceof Lap lap) {
      return lap;
    }
    close();
    throw (RuntimeException) reply;
  }

  @Override
  public void close() {
    process.destroy();
  }

  private static void send(ObjectOutputStream out, Serializable message) throws IOException {
    out.writeUnshared(message);
    out.flush();
  }

  /** Takes the solver's name and the pool's file. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    out.flush();
    System.setOut(System.err);
    Orphans.haltWithParent();
    ObjectInputStream in = new ObjectInputStream(System.in);
    try {
      Side side =
          new LoadedSide((Build) in.readObject(), arguments[0], Pool.read(Path.of(arguments[1])));
      send(out, Lap.NONE);
      while (true) {
        Object request = in.readObject();
        if (request instanceof Check check) {
          side.check(check.number());
        }
        send(out, request instanceof Turn turn ? side.turn(turn.from(), turn.count()) : Lap.NONE);
      }
    } catch (EOFException done) {
      System.exit(0);
    } catch (NoAnswer | BenchmarkFailure known) {
      send(out, known);
    } catch (RuntimeException | LinkageError thrown) {
      send(out, new BenchmarkFailure(thrown.toString()));
    }
  }
}
