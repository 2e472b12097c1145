package cartons.harness;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/**
 * Marks what stays only because a release offered it. Nothing of ours but another forward uses it.
 */
@API(status = INTERNAL)
@Retention(RetentionPolicy.CLASS)
public @interface ReleasedForward {}
