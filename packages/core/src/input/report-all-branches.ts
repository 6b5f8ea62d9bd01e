import type * as z from "zod";

function abortOnUnknownKeys(payload: z.core.ParsePayload): void {
  if (payload.issues.some(({ code }) => code === "unrecognized_keys")) payload.aborted = true;
}

/**
 * Zod takes a branch of a union whose only fault is an unknown key for the one that was meant, and
 * reports no other. In this copy of a schema all are reported, so that the closest can be found.
 */
export function reportAllBranches(schema: z.ZodType): z.ZodType {
  const changed = (parts: object): z.ZodType => schema.clone({ ...schema.def, ...parts });
  switch (schema.def.type) {
    case "object": {
      const keys = Object.entries((schema as z.ZodObject).shape);
      const shape = keys.map(([key, value]) => [key, reportAllBranches(value)]);
      return changed({ shape: Object.fromEntries(shape) });
    }
    case "array":
      return changed({ element: reportAllBranches((schema as z.ZodArray<z.ZodType>).element) });
    case "optional":
    case "nullable":
    case "default":
      return changed({
        innerType: reportAllBranches((schema as z.ZodOptional<z.ZodType>).unwrap()),
      });
    case "union": {
      const { options } = schema as z.ZodUnion<z.ZodType[]>;
      return changed({
        options: options.map((branch) => reportAllBranches(branch).check(abortOnUnknownKeys)),
      });
    }
    default:
      return schema;
  }
}
