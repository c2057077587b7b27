// An unseen widget on every problem's page, through which the courier works while the editor is closed.
import { courierFor } from "./courier.js";

export const styles = [];

export function create(_host, data, context) {
  const courier = courierFor(data.problem);
  const destroy = courier.connect(context.send);
  courier.hear(data);
  return { update: (receipt) => courier.hear(receipt), destroy };
}
