// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ICardMinters} from "../interfaces/ICardMinters.sol";
import {IRewardErrors} from "../interfaces/IRewardErrors.sol";

/// @title Who may set up rewards for a collection, and how long their word holds
library Rewards {
    function requireSenderIsOwner(address collection) internal view {
        require(isOwnedBy(collection, msg.sender), IRewardErrors.NotCollectionOwner(collection, msg.sender));
    }

    /// @dev The minter role outlives a handover, so the role alone would let a former owner go on
    /// minting and being paid.
    function requireMandateFrom(address collection, address issuer) internal view {
        require(isOwnedBy(collection, issuer), IRewardErrors.IssuerNoLongerOwner(issuer));
        require(
            ICardMinters(collection).isMinter(address(this)),
            IRewardErrors.MinterRoleMissing(collection)
        );
    }

    function isOwnedBy(address collection, address account) internal view returns (bool) {
        return Ownable(collection).owner() == account;
    }
}
