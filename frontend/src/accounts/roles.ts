import type { Api } from "../api/client";

export type Role = Api["Account"]["role"];

export const ROLES: Record<Role, string> = {
  lexicographer: "works in addenda and proposes changes",
  reviewer: "edits main lexicons and accepts proposals",
  admin: "reviews, and manages users and lexicons",
};
