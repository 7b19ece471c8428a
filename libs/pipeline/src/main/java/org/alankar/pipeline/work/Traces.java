package org.alankar.pipeline.work;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alankar.pipeline.messages.Parcel;
import org.jspecify.annotations.Nullable;

/** Carries a take's trace from its upload through the outbox and each stage. */
public final class Traces {
  private static final W3CTraceContextPropagator W3C = W3CTraceContextPropagator.getInstance();

  private Traces() {}

  /** The span as a W3C {@code traceparent}; null while tracing is off. */
  public static @Nullable String parentOf(Span span) {
    Map<String, String> headers = new HashMap<>();
    W3C.inject(
        Context.root().with(span), headers, (unused, name, value) -> headers.put(name, value));
    return headers.get(Parcel.TRACE_HEADER);
  }

  static Span start(Tracer tracer, Parcel parcel) {
    return tracer
        .spanBuilder(parcel.topic().reader().label())
        .setSpanKind(SpanKind.CONSUMER)
        .setParent(W3C.extract(Context.root(), parcel, new HeaderGetter()))
        .setAttribute("messaging.destination.name", parcel.topic().kafkaName())
        .setAttribute("messaging.kafka.message.key", parcel.key())
        .startSpan();
  }

  static Parcel under(Span span, Parcel parcel) {
    String parent = parentOf(span);
    return parent == null ? parcel : parcel.withHeader(Parcel.TRACE_HEADER, parent);
  }

  private static final class HeaderGetter implements TextMapGetter<Parcel> {
    @Override
    public Iterable<String> keys(Parcel parcel) {
      return List.of(Parcel.TRACE_HEADER);
    }

    @Override
    public @Nullable String get(@Nullable Parcel parcel, String name) {
      return parcel == null ? null : parcel.headers().get(name);
    }
  }
}
