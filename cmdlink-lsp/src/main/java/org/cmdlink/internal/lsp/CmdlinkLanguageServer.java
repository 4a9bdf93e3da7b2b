package org.cmdlink.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** {@code cmdlink lsp}. */
public final class CmdlinkLanguageServer implements LanguageServer {

    private final OpenProjects projects = new OpenProjects();
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final Lazy<DiagnosticsPublisher> diagnostics =
            Lazy.of(() -> new DiagnosticsPublisher(projects, client.join()));
    private final WorkerThread worker = new WorkerThread(() -> diagnostics.get().publish());
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean watches;
    private volatile boolean shutDown;

    private CmdlinkLanguageServer() {}

    /** Serves one client until that says so, hangs up or ends, and gives the exit status. */
    public static int serve(InputStream in, OutputStream out) {
        CmdlinkLanguageServer server = new CmdlinkLanguageServer();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.client.complete(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Thread watch = new Thread(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException e) {
                // The connection is gone either way.
            }
            server.exit();
        });
        watch.setDaemon(true);
        watch.start();
        return server.status.join();
    }

    @Override
    @SuppressWarnings({"deprecation", "FutureReturnValueIgnored"}) // Older clients only give rootUri; exit can't fail.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getProcessId())
                .flatMap(ProcessHandle::of)
                .ifPresent(editor -> editor.onExit().thenRun(this::exit));
        watches = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DynamicRegistrationCapabilities::getDynamicRegistration)
                .orElse(false);
        return worker.answer(() -> {
            JsonReader.parse(String.valueOf(params.getInitializationOptions())).ifPresent(this::configure);
            (params.getWorkspaceFolders() == null
                            ? Stream.ofNullable(params.getRootUri())
                            : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri))
                    .forEach(uri -> LspPositions.path(uri).ifPresent(projects::add));
            return new InitializeResult(capabilities(), new ServerInfo("cmdlink"));
        });
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A client that refuses still tells of saved files.
    public void initialized(InitializedParams params) {
        if (watches) {
            client.join()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(
                                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))))))));
        }
        worker.change(projects::filesChanged);
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        shutDown = true;
        return worker.<@Nullable Object>answer(() -> null);
    }

    @Override
    public void exit() {
        status.complete(shutDown ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is nothing to trace but the messages, which the client has.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentService(projects, worker);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceFolderService(projects, worker);
    }

    private void configure(Json options) {
        Map<String, Setting<?>> known = Setting.projectSettings();
        options.members().forEach((name, value) -> {
            Setting<?> setting = known.get(name);
            if (setting == null) {
                String message =
                        "cmdlink has no setting " + Phrases.quote(name) + SpellingSuggester.hint(name, known.keySet());
                client.join().showMessage(new MessageParams(MessageType.Warning, message));
            } else if (setting.shape() == Setting.Shape.MAP) {
                projects.settings().setMap(setting, entries(value));
            } else {
                projects.settings().setList(setting, value.strings());
            }
        });
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities all = new ServerCapabilities();
        all.setTextDocumentSync(sync);
        all.setWorkspace(new WorkspaceServerCapabilities(folders));
        all.setCompletionProvider(
                new CompletionOptions(false, List.of(":", "=", "?", "&", "(", ",", ".", "/", "#", "\"", "'")));
        all.setHoverProvider(true);
        all.setDefinitionProvider(true);
        all.setReferencesProvider(true);
        all.setRenameProvider(new RenameOptions(true));
        all.setCodeActionProvider(true);
        return all;
    }

    /** Converts a JSON object as Asciidoctor converts attributes: {@code true} sets a name, and {@code false} or {@code null} unsets it. */
    private static Map<String, String> entries(Json object) {
        Map<String, String> entries = new HashMap<>();
        object.members().forEach((name, value) -> {
            switch (value.compact()) {
                case "true" -> entries.put(name, "");
                case "false", "null" -> entries.put(name + "!", "");
                default -> entries.put(name, value.string().orElse(value.compact()));
            }
        });
        return entries;
    }
}
