package org.cmdlink.internal.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Enforces the order of messages that LSP 3.17 prescribes. Before {@code initialize} and after {@code shutdown}, a request
 * gets an error, and a notification other than {@code exit} is dropped.
 */
final class Lifecycle {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private volatile State state = State.NEW;
    private MessageConsumer toClient = message -> {};

    boolean isShutDown() {
        return state == State.SHUT_DOWN;
    }

    /** Wraps one direction of the connection. LSP4J calls this for both, and incoming messages go to its endpoint. */
    MessageConsumer guard(MessageConsumer next) {
        if (!(next instanceof RemoteEndpoint)) {
            toClient = next;
            return next;
        }
        return message -> {
            if (message instanceof RequestMessage request) {
                admit(request.getMethod())
                        .ifPresentOrElse(error -> refuse(request, error), () -> next.consume(request));
            } else if (!(message instanceof NotificationMessage notification)
                    || state == State.RUNNING
                    || notification.getMethod().equals("exit")) {
                next.consume(message);
            }
        };
    }

    /** Moves to the state after a request, or returns the error if the request is not allowed now. */
    private Optional<ResponseError> admit(String method) {
        boolean isInitialize = method.equals("initialize");
        if (state == State.SHUT_DOWN) {
            return error(ResponseErrorCode.InvalidRequest, "the server is shut down");
        } else if (state == State.NEW && !isInitialize) {
            return error(ResponseErrorCode.ServerNotInitialized, "the first request must be 'initialize'");
        } else if (state == State.RUNNING && isInitialize) {
            return error(ResponseErrorCode.InvalidRequest, "the server is initialized already");
        }
        state = method.equals("shutdown") ? State.SHUT_DOWN : State.RUNNING;
        return Optional.empty();
    }

    private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
        return Optional.of(new ResponseError(code, message, null));
    }

    private void refuse(RequestMessage request, ResponseError error) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error);
        toClient.consume(response);
    }
}
