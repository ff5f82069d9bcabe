// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

enum DropKind {
    Open,
    Allowlist,
    Links,
    Holders
}

/// @notice What an issuer offers.
/// @param opensAt The first second of the window, in Unix time.
/// @param closesAt The first second after the window. `type(uint40).max` stands for never.
/// @param heldFor In a holders' drop, the seconds for which a card must have been held. Else 0.
/// @param listSize In an allowlist or link drop, the number of entries. Else 0, as is `listRoot`.
/// @param currency An ERC-20 token, or zero for the native coin.
/// @param price Of one card, in the currency's smallest unit.
struct DropTerms {
    DropKind kind;
    uint40 opensAt;
    uint40 closesAt;
    uint32 total;
    uint32 perWallet;
    uint32 heldFor;
    uint32 listSize;
    address currency;
    address payout;
    uint128 price;
    bytes32 listRoot;
    string name;
}

/// @notice A drop and how far it has come.
/// @param issuer The collection's owner when the drop was created.
/// @param published How many entries of the list are on chain.
struct Drop {
    address issuer;
    uint32 claimed;
    uint32 published;
    bool isClosed;
    DropTerms terms;
}

/// @notice What a claimer agrees to pay for a whole claim. It must be what the terms ask.
/// @dev Terms never change, but a reorganisation could put another drop under the same id.
struct Payment {
    address currency;
    uint256 amount;
}
