package dev.precast.integration;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Talks to a language server over its standard streams. Every wait ends at a deadline. */
final class LanguageClient implements AutoCloseable {
  /** Only ends a wait for a server that hangs. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final String LENGTH = "Content-Length: ";
  private static final JsonObject END = new JsonObject();

  private final Process server;
  private final Path log;
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> received = new ArrayList<>();
  private int lastId;

  LanguageClient(Command command, Path log) throws IOException {
    this.server = command.start(log);
    this.log = log;
    Thread reader = new Thread(this::readAll, "language server");
    reader.setDaemon(true);
    reader.start();
  }

  void tell(String method, Object parameters) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  JsonElement ask(String method, Object parameters) throws IOException, InterruptedException {
    int id = ++lastId;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters));
    JsonObject answer =
        await(
            "an answer to " + method,
            message -> !message.has("method") && message.get("id").getAsInt() == id);
    assertWithMessage("error of %s", method).that(answer.get("error")).isNull();
    return answer.get("result");
  }

  /** Returns the first message that fits, also if it has come already. */
  JsonObject await(String what, Predicate<JsonObject> fits)
      throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    Optional<JsonObject> found = received.stream().filter(fits).findFirst();
    while (found.isEmpty()) {
      JsonObject message =
          inbox.poll(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
      if (message == null || message.equals(END)) {
        throw new AssertionError(
            "The server never sent " + what + ":\n" + received + "\n" + Files.readString(log));
      }
      received.add(message);
      if (message.has("method") && message.has("id")) {
        // The server waits for an answer to each request of its own.
        send(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", Map.of()));
      }
      found = Optional.of(message).filter(fits);
    }
    return found.get();
  }

  List<JsonObject> received() {
    return List.copyOf(received);
  }

  void forgetReceived() {
    received.clear();
  }

  @Override
  public void close() {
    server.descendants().forEach(ProcessHandle::destroyForcibly);
    server.destroyForcibly().onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  private void send(Map<String, Object> message) throws IOException {
    byte[] body = new Gson().toJson(message).getBytes(UTF_8);
    OutputStream out = server.getOutputStream();
    out.write((LENGTH + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }

  private void readAll() {
    try (InputStream in = server.getInputStream()) {
      while (true) {
        String body = new String(in.readNBytes(readLength(in)), UTF_8);
        inbox.add(JsonParser.parseString(body).getAsJsonObject());
      }
    } catch (IOException closed) {
      inbox.add(END);
    }
  }

  private static int readLength(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      header.append((char) next);
    }
    int start = header.indexOf(LENGTH) + LENGTH.length();
    return Integer.parseInt(header.substring(start, header.indexOf("\r\n", start)));
  }
}
