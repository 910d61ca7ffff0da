import type { Api } from "../api/client";
import { When } from "../ui/text";

const DEEDS = { open: "submitted it", returned: "returned it", accepted: "accepted it", withdrawn: "withdrew it" };

export function Comments({ comments }: { comments: Api["Comment"][] }) {
  return (
    <ol class="lines comments">
      {comments.map(({ author, status, text, created }, index) => (
        <li key={index}>
          <p>
            <b>
              <bdi>{author}</bdi>
            </b>{" "}
            {status ? DEEDS[status] : "wrote"}{" "}
            <span class="muted">
              <When time={created} />
            </span>
          </p>
          {text && (
            <p class="written" dir="auto">
              {text}
            </p>
          )}
        </li>
      ))}
    </ol>
  );
}
