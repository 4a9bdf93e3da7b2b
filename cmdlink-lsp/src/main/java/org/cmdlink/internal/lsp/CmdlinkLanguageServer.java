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
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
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

/**
 * The language server that {@code cmdlink lsp} starts. This class handles start-up, shutdown and the settings.
 * {@link DocumentService} and {@link WorkspaceFolderService} handle the other messages.
 */
public final class CmdlinkLanguageServer implements LanguageServer {

    private final OpenProjects projects = new OpenProjects();
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final Lazy<DiagnosticsPublisher> diagnostics =
            Lazy.of(() -> new DiagnosticsPublisher(projects, client.join()));
    private final WorkerThread worker = new WorkerThread(() -> diagnostics.get().publish());
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private final Lifecycle lifecycle = new Lifecycle();
    private volatile ClientFeatures features = ClientFeatures.of(null);

    private CmdlinkLanguageServer() {}

    /**
     * Serves one client until it sends {@code exit}, closes the connection, or its process ends.
     *
     * @return the exit status: 0 if the client sent {@code shutdown} first, and otherwise 1
     */
    public static int serve(InputStream in, OutputStream out) {
        CmdlinkLanguageServer server = new CmdlinkLanguageServer();
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .wrapMessages(server.lifecycle::guard)
                .create();
        server.client.complete(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Thread disconnectWatcher = new Thread(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException e) {
                // The server exits however the connection ended.
            }
            server.exit();
        });
        disconnectWatcher.setDaemon(true);
        disconnectWatcher.start();
        return server.exitStatus.join();
    }

    @Override
    // Older clients send only the deprecated rootUri. The future of exit() is ignored because it can't fail.
    @SuppressWarnings({"deprecation", "FutureReturnValueIgnored"})
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getProcessId())
                .flatMap(ProcessHandle::of)
                .ifPresent(editor -> editor.onExit().thenRun(this::exit));
        features = ClientFeatures.of(params.getCapabilities());
        return worker.submitRequest(() -> {
            JsonReader.parse(String.valueOf(params.getInitializationOptions())).ifPresent(this::configure);
            (params.getWorkspaceFolders() == null
                            ? Stream.ofNullable(params.getRootUri())
                            : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri))
                    .forEach(projects::addFolder);
            return new InitializeResult(capabilities(), new ServerInfo("cmdlink"));
        });
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A client that refuses to watch files still sends didSave.
    public void initialized(InitializedParams params) {
        if (features.watchesFiles()) {
            client.join()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(
                                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))))))));
        }
        worker.submitChange(projects::filesChanged);
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {

        return worker.<@Nullable Object>submitRequest(() -> null);
    }

    @Override
    public void exit() {
        exitStatus.complete(lifecycle.isShutDown() ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server has nothing to trace except the messages, which the client already sees.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentService(projects, worker, () -> new EditConverter(projects, features));
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceFolderService(projects, worker, client::join);
    }

    /** Applies the client's {@code initializationOptions} as settings, and warns about unknown names. */
    private void configure(Json options) {
        Map<String, Setting<?>> known = Setting.projectSettings();
        options.members().forEach((name, value) -> {
            Setting<?> setting = known.get(name);
            if (setting == null) {
                String message =
                        "cmdlink has no setting " + Phrases.quote(name) + SpellingSuggester.hint(name, known.keySet());
                client.join().showMessage(new MessageParams(MessageType.Warning, message));
            } else if (setting.shape() == Setting.Shape.MAP) {
                projects.settings().setMap(setting, toAttributes(value));
            } else {
                projects.settings().setList(setting, value.strings());
            }
        });
    }

    private ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
        capabilities.setCompletionProvider(
                new CompletionOptions(false, List.of(":", "=", "?", "&", "(", ",", ".", "/", "#", "\"", "'")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setRenameProvider(
                features.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        capabilities.setCodeActionProvider(
                features.actionLiterals()
                        ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
                        : Either.forLeft(features.takesFixesAsCommands()));
        if (features.takesFixesAsCommands()) {
            capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(EditConverter.APPLY_COMMAND)));
        }
        return capabilities;
    }

    /**
     * Converts a JSON object to AsciiDoc attributes. The value {@code true} sets an attribute to the empty string, and
     * {@code false} or {@code null} unsets it.
     */
    private static Map<String, String> toAttributes(Json object) {
        Map<String, String> entries = new HashMap<>();
        object.members()
                .forEach((name, value) ->
                        RawSettings.putEntry(entries, name, value.string().orElse(value.compact())));
        return entries;
    }
}
