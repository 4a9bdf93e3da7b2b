package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;

/** {@code cmdlink lsp} as its client sees it: messages as text. Anything else on its standard output is a failure. */
final class LspProcess implements AutoCloseable {
    final Process process;

    /** What it said before it answered the first request. */
    final List<String> atStart = new ArrayList<>();

    private final InputStream in;
    private int lastId;

    LspProcess(Path command, String javaOptions, Path... folders) throws IOException {
        this(command, javaOptions, "{}", List.of(folders));
    }

    LspProcess(Path command, String javaOptions, String settings, List<Path> folders) throws IOException {
        this(start(command, javaOptions));
        initialize("{}", settings, folders);
    }

    /** Starts a server and sends it nothing. */
    LspProcess() throws IOException {
        this(start(Tools.CMDLINK, ""));
    }

    /** Talks to a server that has been started, and sends it nothing yet. */
    LspProcess(Process process) {
        this.process = process;
        in = new BufferedInputStream(process.getInputStream());
    }

    private static Process start(Path command, String javaOptions) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command.toString(), "lsp").redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("CMDLINK_OPTS", javaOptions);
        return builder.start();
    }

    void initialize(String capabilities, String settings, List<Path> folders) throws IOException {
        initialize(capabilities, settings, folders.stream().map(Path::toUri).toArray(URI[]::new));
    }

    void initialize(String capabilities, String settings, URI... folders) throws IOException {
        String uris = Stream.of(folders)
                .map(folder -> "{\"name\":\"a\",\"uri\":\"" + folder + "\"}")
                .collect(Collectors.joining(","));
        request(
                "initialize",
                "{\"capabilities\":%s,\"initializationOptions\":%s,\"workspaceFolders\":[%s]}"
                        .formatted(capabilities, settings, uris));
        for (String message = await("jsonrpc"); !message.contains("\"capabilities\""); message = await("jsonrpc")) {
            atStart.add(message);
        }
        tell("initialized", "{}");
    }

    void open(Object uri, int version, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{\"textDocument\":{\"uri\":\"%s\",\"languageId\":\"a\",\"version\":%d,\"text\":%s}}"
                        .formatted(uri, version, Json.quote(text)));
    }

    void tell(String method, String params) throws IOException {
        send("\"method\":\"" + method + "\",\"params\":" + params);
    }

    /** Gives the request's id. */
    int request(String method, String params) throws IOException {
        send("\"id\":" + ++lastId + ",\"method\":\"" + method + "\",\"params\":" + params);
        return lastId;
    }

    String ask(String method, String params) throws IOException {
        return await("\"id\":" + request(method, params) + ",");
    }

    /** The next message that holds some text. */
    String await(String text) throws IOException {
        while (true) {
            StringBuilder head = new StringBuilder();
            while (head.indexOf("\r\n\r\n") < 0) {
                int c = in.read();
                if (c < 0) {
                    throw new EOFException("the server has ended");
                }
                head.append((char) c);
            }
            String message = new String(
                    in.readNBytes(Integer.parseInt(head.toString()
                            .replaceFirst("^Content-Length: ", "")
                            .strip())),
                    UTF_8);
            if (message.contains(text)) {
                return message;
            }
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private void send(String members) throws IOException {
        byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
        process.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }
}
