import { Ruitl } from "../components/Ruitl.tsx";
import { TeaList } from "../templates/mod.ts";

/** A Fresh page, which may have layouts and islands, with RUITL inside it. */
export default function Mixed({ req }: { req: Request }) {
  return (
    <main>
      <h1>A Fresh page</h1>
      <Ruitl html={TeaList({ teas: ["Milk & honey"] })} request={req} />
    </main>
  );
}
